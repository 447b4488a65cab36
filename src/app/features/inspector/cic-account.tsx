import { useEffect, useState } from 'react';
import type * as AccountQueries from '../../../engine/queries/accounts.ts';
import { type AffixSet, paradigmKey } from '../../../engine/run/summaries.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { setSetting, showPath, showTable } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { Sentence } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import './cic-account.css';

const queries = queriesOf<typeof AccountQueries>('accounts');

/** The trial runs share the worker with the user's own, so they wait until the sliders are still. */
const QUIET_MS = 500;

function useIsQuiet(): boolean {
  const moment = useApp(({ revision, progress }) => (progress ? undefined : revision));
  const [quiet, setQuiet] = useState<number>();
  useEffect(() => {
    const timer = setTimeout(() => setQuiet(moment), QUIET_MS);
    return () => clearTimeout(timer);
  }, [moment]);
  return moment !== undefined && quiet === moment;
}

function Remedy({ subject, isKept }: { subject: AffixSet; isKept: boolean }) {
  const method = useApp(({ view }) => view.method);
  // Stepping along a path opens many accounts that nobody asked for.
  const isAsked = useApp(({ view }) => (view.subject ?? view.focus) !== undefined) && !isKept;
  const [isPressed, setPressed] = useState(false);
  const isQuiet = useIsQuiet();
  const { data, isStale } = useQuery(queries.remedy, (isAsked || isPressed) && isQuiet ? subject : null);
  if (!isAsked && !isPressed) {
    return (
      <p className="small">
        <button type="button" className="link" onClick={() => setPressed(true)}>
          {isKept ? 'Which threshold would lose it?' : 'Which threshold would change that?'}
        </button>
      </p>
    );
  }
  const { remedy, tried = [] } = data ?? {};
  const labels = methodNamed(method).parameters.flatMap(({ name, label }) => {
    const values = tried.flatMap(({ parameter, value }) => (parameter === name ? value : []));
    return values.length > 0 ? `“${label}” at ${values.sort((a, b) => a - b).join(', ')}` : [];
  });
  return (
    <p className="note row" role="status" aria-label="Another setting">
      {!data || isStale ? (
        <span className="muted">Trying other settings…</span>
      ) : remedy ? (
        <>
          <span className="grow">{remedy.sentence}</span>
          <button type="button" onClick={() => setSetting(remedy.parameter, remedy.value)}>
            Try it
          </button>
        </>
      ) : labels.length > 0 ? (
        `No single setting was found that changes this. Tried: ${labels.join('; ')}.`
      ) : (
        'No threshold decides this.'
      )}
    </p>
  );
}

/** What the method made of a CIC, and the setting that would change that. */
export function CicAccount({ affixes, direction }: AffixSet) {
  const { data: account, input: subject } = useQuery(queries.account, { affixes, direction });
  const hasSearch = useApp(({ run }) =>
    run?.sides.some((side) => side.direction === direction && side.hasSearch),
  );
  if (!account || !subject) return null;
  const { outcome, fate, events, path, seed, step, paradigm } = account;
  return (
    <Section title="What became of it">
      <p>
        <strong className={outcome === 'kept' ? 'accent' : outcome === 'dropped' ? 'warn' : undefined}>
          {fate}
        </strong>
      </p>
      <ol className="events small">
        {events.map((event, at) => (
          <li key={at}>
            <Sentence phrase={event} />
          </li>
        ))}
      </ol>
      <p className="row wrap small">
        {path !== undefined && (
          <button type="button" onClick={() => showPath(direction, { id: path, seed }, step)}>
            {outcome === 'unreached' ? 'See where it turned away' : 'Follow its path'}
          </button>
        )}
        {paradigm && (
          <button type="button" onClick={() => showTable({ affixes: paradigm, direction })}>
            Open the paradigm’s table
          </button>
        )}
      </p>
      {hasSearch && <Remedy key={paradigmKey(subject)} subject={subject} isKept={outcome === 'kept'} />}
    </Section>
  );
}
