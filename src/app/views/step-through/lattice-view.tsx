import { lazy, Suspense, useEffect, useState } from 'react';
import type { LatticeFacts } from '../../../engine/queries/lattice.ts';
import type { SceneLink } from '../../../engine/browse/scene.ts';
import { formatAffixes, parseAffixes } from '../../../lattice/notation.ts';
import { plainText } from '../../../methods/phrase.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { inspect } from '../../state/actions.ts';
import { setView, useApp } from '../../state/store.ts';
import { Stepper } from './stepper.tsx';
import { SideSwitch } from '../../ui/side-switch.tsx';
import { withTerms } from '../../ui/term.tsx';
import { clusterPicture } from './cluster-picture.ts';
import { Drawing } from './drawing.tsx';
import { SceneTable } from './scene-table.tsx';
import { usePlace, useStanding } from '../../features/search-path/use-place.ts';
import { useScene } from './use-scene.ts';

const ClusterDrawing = lazy(() => import('./cluster-drawing.tsx'));

function wordsUsed({ types, selection }: LatticeFacts): string {
  const leftOut = [
    types.tooShort > 0 && `${formatCount(types.tooShort)} under ${selection.minLength} letters`,
    types.tooRare > 0 && `the ${formatCount(types.tooRare)} rarest`,
  ].filter(Boolean);
  return `Built from ${plural(types.used, 'word')}${leftOut.length > 0 ? `, leaving out ${leftOut.join(' and ')}` : ''}.`;
}

export function LatticeView() {
  const place = usePlace();
  const { side, facts, focus, trace, steps, step } = place;
  const hasWandered = useApp(({ view }) => view.focus !== undefined);
  const cluster = trace && !hasWandered ? clusterPicture(steps, step, trace.summary.endStems) : undefined;
  const scene = useScene(place);
  const closedOnly = useApp(({ view }) => view.closedOnly);
  const whole = useApp(({ view }) => view.whole);
  const [asTable, setAsTable] = useState(false);

  const focusKey = focus && formatAffixes(focus);
  useEffect(() => {
    useStanding.setState({
      on: focusKey === undefined ? undefined : { affixes: parseAffixes(focusKey), direction: side },
    });
    return () => useStanding.setState({ on: undefined });
  }, [focusKey, side]);

  // A whole lattice needs the room, and its nodes already show their few stems.
  const isWhole = scene?.isWhole ?? false;
  useEffect(() => {
    if (!isWhole) return;
    useStanding.setState({ isClosed: true });
    return () => useStanding.setState({ isClosed: false });
  }, [isWhole]);
  const isInspectorClosed = useStanding(({ isClosed }) => isClosed);

  function onInspectLink({ kind, from, to }: SceneLink) {
    const affixes = parseAffixes(from);
    const [added] = parseAffixes(to).filter((affix) => !affixes.includes(affix));
    if (kind === 'adds') inspect({ kind: 'link', affixes, added, direction: side });
  }

  const hidden = scene?.scene.hidden.reduce((sum, { count }) => sum + count, 0) ?? 0;
  const shownStep = hasWandered ? undefined : steps.at(step);
  const caption = [
    `${isWhole ? 'The whole lattice' : `The lattice around ${focusKey}`}${closedOnly ? ', with its closed CICs only' : ''}.`,
    `Each box is a CIC: some ${sidedTerms(side).affixes}, and the stems that take them all.`,
    ...(shownStep
      ? [`Step ${step + 1} of ${steps.length}:`, plainText(shownStep.headline), plainText(shownStep.reason)]
      : []),
  ].join(' ');
  const Body = asTable ? SceneTable : Drawing;
  return (
    <>
      <div className="toolbar small lattice-toolbar">
        <SideSwitch />
        <label title="A CIC is closed when no parent has all of its stems.">
          <input
            type="checkbox"
            checked={closedOnly}
            onChange={({ target }) => setView({ closedOnly: target.checked })}
          />
          Closed CICs only
        </label>
        {facts?.fitsWhole && (
          <label>
            <input
              type="checkbox"
              checked={whole}
              onChange={({ target }) => setView({ whole: target.checked, closedOnly: target.checked })}
            />
            Whole lattice
          </label>
        )}
        <label>
          <input type="checkbox" checked={asTable} onChange={({ target }) => setAsTable(target.checked)} />
          As a table
        </label>
        <span className="grow" />
        {scene?.onCollapse && (
          <button type="button" className="link" onClick={scene.onCollapse}>
            Collapse all
          </button>
        )}
        {scene && !cluster && (
          <span className="muted">
            {plural(scene.nodes.length, 'CIC')} drawn{hidden > 0 && `, ${plural(hidden, 'neighbour')} hidden`}
          </span>
        )}
        {isInspectorClosed && (
          <button type="button" className="link" onClick={() => useStanding.setState({ isClosed: false })}>
            Show the inspector
          </button>
        )}
      </div>
      {facts && !cluster && (
        <p className="lattice-words small muted">
          {!asTable &&
            withTerms(
              `Each box is a CIC (candidate inflection class): some ${sidedTerms(side).affixes}, and the stems that take them all. `,
            )}
          {wordsUsed(facts)}
        </p>
      )}
      {cluster ? (
        <Suspense fallback={<div className="page" aria-busy />}>
          <ClusterDrawing picture={cluster} scoreName={steps[step].scoreName} side={side} />
        </Suspense>
      ) : scene && scene.nodes.length > 0 ? (
        <Body {...scene} caption={caption} onInspectLink={onInspectLink} />
      ) : (
        <div className="page">
          {facts?.types.used === 0 ? (
            <p className="empty">No word is long enough to learn from. Lower the shortest word.</p>
          ) : (
            scene && (
              <p className="empty">
                <bdi>{focusKey}</bdi> has no stems in this lattice.{' '}
                <button
                  type="button"
                  className="link"
                  onClick={() => setView({ path: undefined, chain: undefined, focus: undefined })}
                >
                  Go to the start
                </button>
              </p>
            )
          )}
        </div>
      )}
      <Stepper {...place} />
    </>
  );
}
