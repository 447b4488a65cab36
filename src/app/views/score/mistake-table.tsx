import { Fragment } from 'react';
import type { Metric, Mistake } from '../../../evaluation/metric.ts';
import { useApp } from '../../state/store.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { Inspect } from '../../ui/mention.tsx';
import { AnalysisList } from '../../features/scoring/analysis-list.tsx';

const NAMED = 6;

const andMore = (total: number) => total > NAMED && <span className="muted"> and {total - NAMED} more</span>;

/** A word's companions on one side, led by those that the other side lacks. */
function Companions({ word, clusters, others }: { word: string; clusters: string[][]; others: string[][] }) {
  const agreed = new Set(others.flat());
  const companions = [...new Set(clusters.flat())]
    .filter((each) => each !== word)
    .sort((a, b) => Number(agreed.has(a)) - Number(agreed.has(b)));
  if (companions.length === 0) return <span className="muted">alone</span>;
  return (
    <>
      {companions.slice(0, NAMED).map((text, at) => (
        <Fragment key={text}>
          {at > 0 && ', '}
          <Inspect subject={{ kind: 'word', text }} className={agreed.has(text) ? 'muted' : 'differs'} />
        </Fragment>
      ))}
      {andMore(companions.length)}
    </>
  );
}

function Faults({ wrong, missed }: Mistake) {
  return Object.entries({ wrong, missed }).map(
    ([fault, affixes]) =>
      affixes.length > 0 && (
        <p key={fault}>
          <span className="muted">{fault}</span>
          {affixes.slice(0, NAMED).map((affix) => (
            <Fragment key={affix}>
              {' '}
              <bdi className={fault === 'wrong' ? 'warn affix' : 'affix'}>{affix}</bdi>
            </Fragment>
          ))}
          {andMore(affixes.length)}
        </p>
      ),
  );
}

const HEADINGS = {
  analyses: ['Word', 'Predicted', 'Key'],
  roles: ['Word', 'Predicted', 'Key'],
  templates: ['Word', 'Key'],
  clusters: ['Word', 'Put with', 'In the key with'],
  paradigms: ['Predicted', 'Nearest class'],
};

interface Props {
  mistakes: Mistake[];
  reads: Metric['reads'];
  /** False for another program's output, whose reasons are not known. */
  isRun: boolean;
}

export function MistakeTable({ mistakes, reads, isRun }: Props) {
  const direction = useApp(({ view }) => view.side);
  function cellsOf({ word, predicted, expected }: Mistake) {
    if (reads === 'paradigms') {
      return [
        predicted[0].length > 0 ? (
          <Inspect subject={{ kind: 'cic', affixes: predicted[0], direction }} most={30} />
        ) : (
          '–'
        ),
        <bdi dir="ltr">{affixLabel(expected[0], 24) || '–'}</bdi>,
      ];
    }
    const side = (own: string[][], others: string[][]) =>
      reads === 'clusters' ? (
        <Companions word={word} clusters={own} others={others} />
      ) : (
        <AnalysisList word={word} analyses={own} />
      );
    return [
      <Inspect subject={{ kind: 'word', text: word }} className="accent" />,
      ...(reads === 'templates' ? [] : [side(predicted, expected)]),
      side(expected, predicted),
    ];
  }
  return (
    <table className="table listing">
      <caption className="small muted">
        {isRun
          ? 'Click an entry for its evidence.'
          : 'An entry opens the evidence of the run in view, not the other program’s.'}
      </caption>
      <thead>
        <tr>
          {[...HEADINGS[reads], 'Error'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {mistakes.map((mistake, row) => (
          <tr key={row}>
            {cellsOf(mistake).map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
            <td className="small">
              <Faults {...mistake} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
