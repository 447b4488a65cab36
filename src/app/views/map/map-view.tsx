import { Fragment, useState } from 'react';
import type * as MapQueries from '../../../engine/queries/map.ts';
import { parseAffixes } from '../../../lattice/notation.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { chooseMethod } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { Inspect } from '../../ui/mention.tsx';
import { SideSwitch } from '../../ui/side-switch.tsx';
import { withTerms } from '../../ui/term.tsx';
import { type Change, useChange } from './change.ts';
import { FateSign } from './fate-sign.tsx';
import { MapChart } from './map-chart.tsx';
import type { Region } from './map-layout.ts';
import { PathList } from './path-list.tsx';
import { usePlay } from './use-play.ts';
import './map.css';

const queries = queriesOf<typeof MapQueries>('map');

const CHANGES_NAMED = 2;

function ChangeLine({ change, onClear }: { change: Change; onClear(): void }) {
  const { method, settings, side } = change.before.source;
  const [moved] = methodNamed(method).parameters.filter(({ name }) => change.moved.includes(name));
  const since =
    change.moved.length === 1 && moved.kind === 'number'
      ? `“${moved.label}” was ${formatCount(Number(settings[moved.name]))}`
      : 'the last settings';
  const words = ({ level, stems }: Change['gained'][number]) => level * stems;
  return (
    <>
      <span>Since {since}:</span>
      {(['gained', 'lost'] as const).map((kind) => (
        <span key={kind}>
          <FateSign kind={kind} side={side} />{' '}
          <strong>
            {plural(change[kind].length, 'CIC')} {kind}
          </strong>
          {change[kind]
            .toSorted((a, b) => words(b) - words(a))
            .slice(0, CHANGES_NAMED)
            .map(({ name }, at) => (
              <Fragment key={name}>
                {at === 0 ? ': ' : ', '}
                <Inspect subject={{ kind: 'cic', affixes: parseAffixes(name), direction: side }} most={16} />
              </Fragment>
            ))}
          {change[kind].length > CHANGES_NAMED && ' …'}
        </span>
      ))}
      <button type="button" className="link" onClick={onClear}>
        Hide
      </button>
    </>
  );
}

const span = (least: number, most: number) =>
  least === most ? formatCount(least) : `${formatCount(least)} to ${formatCount(most)}`;

function SearchMap({ map, isBusy }: { map: MapQueries.RunMap; isBusy: boolean }) {
  const { side } = map.source;
  const terms = sidedTerms(side);
  const [text, setText] = useState('');
  const [wantedFate, setFate] = useState<string>();
  const [region, setRegion] = useState<Region>();
  const [change, forgetChange] = useChange(map);
  const play = usePlay(map);
  const shown = play.frame ?? map;
  const fate = map.fates.find(({ name, count }) => name === wantedFate && count > 0)?.name;

  return (
    <div className="map-view">
      <div className="toolbar map-toolbar">
        <SideSwitch />
        <p className="grow" role="status" aria-label="The search">
          {play.name && <strong>{play.name}. </strong>}
          {withTerms(shown.caption)}
        </p>
        <span className="row">
          <button type="button" className="primary" onClick={play.toggle}>
            {play.isPlaying ? 'Pause' : 'Play the search'}
          </button>
          <input
            type="range"
            aria-label="Stage of the search"
            aria-valuetext={map.frames[play.at]?.name ?? 'The result'}
            max={play.count}
            value={play.at}
            onChange={({ target }) => play.goTo(target.valueAsNumber)}
          />
        </span>
      </div>
      <div className="row wrap map-fates" role="group" aria-label="Fate">
        {map.fates.map(({ name, kind, count }) => {
          // While the search is played, the paths that are still open stand in for the kept.
          const now = shown.fates.find((each) =>
            kind === 'kept' && play.frame ? each.kind === 'open' : each.name === name,
          );
          return (
            count > 0 && (
              <button
                key={name}
                type="button"
                className="chip"
                aria-pressed={name === fate}
                disabled={play.frame !== undefined}
                onClick={() => setFate(name === fate ? undefined : name)}
              >
                <FateSign kind={kind} side={side} /> {now?.name}{' '}
                <strong>{formatCount(now?.count ?? 0)}</strong>
              </button>
            )
          );
        })}
      </div>
      <MapChart
        {...{ map, change, region, isBusy }}
        frame={play.frame}
        chosen={play.frame ? undefined : fate}
        onRegion={setRegion}
      />
      <p className="row wrap small map-note" role="status" aria-label="Gained and lost">
        {change && !play.frame ? (
          <ChangeLine change={change} onClear={forgetChange} />
        ) : (
          <span className="muted">
            {play.frame
              ? 'Each mark is where paths stand.'
              : 'Each mark is where paths end, and the lines are the kept paths.'}{' '}
            Click a mark to step through its path, or drag a box to list the paths in it.
          </span>
        )}
      </p>
      <div className="map-list">
        <div className="toolbar">
          <input
            type="search"
            dir="auto"
            aria-label={`${terms.Affixes} that a path reaches`}
            placeholder={`${terms.Affixes}, such as a.o`}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
          {fate && (
            <button type="button" className="chip" title="List every fate" onClick={() => setFate(undefined)}>
              {fate} ✕
            </button>
          )}
          {region && (
            <button
              type="button"
              className="chip"
              title="List the whole map"
              onClick={() => setRegion(undefined)}
            >
              Level {span(region.least.level, region.most.level)}, with{' '}
              {span(region.least.stems, region.most.stems)} stems ✕
            </button>
          )}
        </div>
        <PathList {...{ side, text, fate, region }} />
      </div>
    </div>
  );
}

export default function MapView() {
  const side = useApp(({ view }) => view.side);
  const hasSearch = useApp(({ run }) => run?.sides.some((each) => each.hasSearch));
  // What was gained and lost is forgotten when the words change.
  const corpus = useApp((state) => `${state.project?.id} ${state.corpus?.types}`);
  const { data: map, isStale } = useQuery(queries.whole, side);

  if (hasSearch === false) {
    return (
      <p className="empty">
        This method takes no paths through the lattice, so it has no map.{' '}
        <button type="button" className="link" onClick={() => chooseMethod('paramor')}>
          Switch to ParaMor
        </button>
      </p>
    );
  }
  if (!map)
    return (
      <p className="empty" aria-busy={isStale}>
        Working…
      </p>
    );
  if (map.spots.length === 0)
    return (
      <p className="empty">
        With these thresholds no path starts: no {sidedTerms(side).affix} has enough stems.
      </p>
    );
  return <SearchMap key={`${corpus} ${map.source.method} ${map.source.side}`} map={map} isBusy={isStale} />;
}
