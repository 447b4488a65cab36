import { useEffect, useState } from 'react';
import type { Direction } from '../../../corpus/vocabulary.ts';
import type { Trace } from '../../../engine/queries/paths.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { formatCount } from '../../../support/text.ts';
import { goToStep, type usePlace } from '../../features/search-path/use-place.ts';
import { chooseMethod, showPath } from '../../state/actions.ts';
import { setView, useApp } from '../../state/store.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { StepAccount } from './step-account.tsx';
import './stepper.css';

const PLAY_MS = 1400;

function NoPath({ side }: { side: Direction }) {
  const hasSearch = useApp(({ run }) => run?.sides.some((each) => each.direction === side && each.hasSearch));
  const isDismissed = useApp(({ view }) => view.path === null);
  if (hasSearch === undefined) return null;
  return (
    <div className="stepper row wrap">
      <p className="grow muted">
        {!hasSearch
          ? 'This method takes no path through this lattice, but you can walk it yourself.'
          : isDismissed
            ? 'You are walking the lattice freely.'
            : 'With these thresholds no path starts.'}
      </p>
      {!hasSearch && (
        <button type="button" onClick={() => chooseMethod('paramor')}>
          Watch ParaMor search
        </button>
      )}
      {hasSearch && isDismissed && (
        <button type="button" onClick={() => setView({ tab: 'paths' })}>
          Choose a search path
        </button>
      )}
    </div>
  );
}

function PathChoice({ side, trace }: { side: Direction; trace: Trace }) {
  return (
    <span className="row path-choice">
      <button
        type="button"
        className="quiet"
        aria-label="Previous path"
        disabled={trace.id === 0}
        onClick={() => showPath(side, { id: trace.id - 1 })}
      >
        ‹
      </button>
      <button
        type="button"
        className="clip"
        title={`Choose among ${formatCount(trace.total)} paths`}
        onClick={() => setView({ tab: 'paths' })}
      >
        Path {formatCount(trace.id + 1)}: from <bdi>{formatAffix(trace.summary.seed)}</bdi>
      </button>
      <button
        type="button"
        className="quiet"
        aria-label="Next path"
        disabled={trace.id + 1 === trace.total}
        onClick={() => showPath(side, { id: trace.id + 1 })}
      >
        ›
      </button>
    </span>
  );
}

type Place = ReturnType<typeof usePlace>;

function Player({ side, trace, chain, steps, step }: Place) {
  const [wantsToPlay, setPlaying] = useState(false);
  const last = steps.length - 1;
  const isPlaying = wantsToPlay && step < last;

  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(() => {
      goToStep(step + 1, trace);
      if (step + 1 === last) setPlaying(false);
    }, PLAY_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, step, last, trace]);

  function play() {
    // A path opens on its outcome, so Play starts over unless the user has stepped into it.
    if (!isPlaying && (step === last || useApp.getState().view.step === undefined)) goToStep(0, trace);
    setPlaying(!isPlaying);
  }
  function scrubTo(next: number) {
    setPlaying(false);
    goToStep(Math.max(0, Math.min(last, next)), trace);
  }

  return (
    <section
      className={steps.some(({ contingency }) => contingency) ? 'stepper with-tables' : 'stepper'}
      aria-label="Stepper"
    >
      <div className="row controls">
        {trace ? (
          <PathChoice {...{ side, trace }} />
        ) : (
          <strong className="clip chain-name">
            Chain of <bdi>{chain?.name ?? affixLabel(chain?.affixes ?? [], 20)}</bdi>
          </strong>
        )}
        <button
          type="button"
          aria-keyshortcuts="b"
          aria-disabled={step === 0}
          onClick={() => scrubTo(step - 1)}
        >
          Back
        </button>
        <button type="button" className="primary play" aria-keyshortcuts="p" onClick={play}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <button
          type="button"
          aria-keyshortcuts="n"
          aria-disabled={step === last}
          onClick={() => scrubTo(step + 1)}
        >
          Step
        </button>
        <input
          type="range"
          className="grow"
          aria-label="Step of the path"
          min={1}
          max={last + 1}
          value={step + 1}
          onChange={({ target }) => scrubTo(target.valueAsNumber - 1)}
        />
        <span className="small muted number position">
          step {step + 1} of {last + 1}
        </span>
      </div>
      <StepAccount step={steps[step]} side={side} />
    </section>
  );
}

export function Stepper(place: Place) {
  return place.steps.length > 0 ? <Player key={place.trace?.id} {...place} /> : <NoPath side={place.side} />;
}
