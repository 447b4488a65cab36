import { useState } from 'react';
import type { ZemanFilter } from '../../../methods/zeman/details.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { useDetail } from '../../state/queries.ts';
import { useSidedTerms } from '../../ui/use-sided-terms.ts';
import { Evidence } from './evidence-view.tsx';
import { FilterFunnel } from './filter-funnel.tsx';
import { Affixes, Panel, Pieces } from './parts.tsx';
import { SubsetMerges } from './subset-merges.tsx';

const RULES: Record<ZemanFilter['setting'], { rule: string; successor?: string }> = {
  'few-stems-filter': {
    rule: 'More affixes than stems is suspicious: many unrelated words share a few letters.',
  },
  'border-letter-filter': {
    rule: 'If every affix has the same letter next to the stem, that letter belongs to the stem.',
    successor: 'Without that letter',
  },
  'merge-subsets': {
    rule: 'A corpus seldom has every form of a stem. So a paradigm joins the smallest one with all its affixes, unless two tie.',
    successor: 'Merged into',
  },
  'single-affix-filter': { rule: 'One affix alone shows only that some words have a few letters in common.' },
};

function Removed({ filter }: { filter: ZemanFilter }) {
  const { rule, successor } = RULES[filter.setting];
  const { isOn, removed, examples } = filter;
  const outcome = isOn ? `It removed ${plural(removed, 'paradigm')}.` : 'It is switched off.';
  return (
    <>
      <p role="status">
        {rule} {outcome}
      </p>
      {examples.length > 0 && (
        <table className="table">
          <thead>
            <tr>
              <th scope="col">The largest removed</th>
              {successor && <th scope="col">{successor}</th>}
              <th scope="col" className="number">
                Stems
              </th>
              <th scope="col">Such as</th>
            </tr>
          </thead>
          <tbody>
            {examples.map((example, at) => (
              <tr key={at}>
                <td>
                  <Affixes kind="cic" affixes={example.affixes} />
                </td>
                {example.successor && (
                  <td>
                    <Affixes kind="cic" affixes={example.successor} />
                  </td>
                )}
                <td className="number">{formatCount(example.stemCount)}</td>
                <td className="small">
                  <Pieces kind="stem" texts={example.stems} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

export function ZemanView({ word }: { word: string }) {
  const terms = useSidedTerms();
  const filters = useDetail('zemanFilters', undefined).data;
  const [chosen, choose] = useState(1);
  return (
    <>
      <Panel
        title="What each filter removed"
        about={`Every word is split at every place, and stems with exactly the same ${terms.affixes} form a paradigm. Most of
        those are accidents, so four filters thin them out. Choose a filter to see what it took.`}
      >
        {filters && (
          <>
            <FilterFunnel filters={filters} />
            <div className="filters" role="group" aria-label="Filter">
              {filters.map(({ name }, at) => (
                <button key={name} type="button" aria-pressed={at === chosen} onClick={() => choose(at)}>
                  {name}
                </button>
              ))}
            </div>
            <Removed filter={filters[chosen]} />
          </>
        )}
      </Panel>
      <Panel
        title="Which subsets merged"
        about={`The first row is the paradigm that survives. The stems in each row below were seen with only the ${terms.affixes}
        marked, and are now taken to have them all.`}
      >
        <SubsetMerges />
      </Panel>
      <Evidence
        word={word}
        title="Segmenting the word"
        about={`A split stands if its stem and its ${terms.affix} are both in the surviving paradigms, not necessarily the same
        one. Failing that, one known half will do. Each split that stands is an analysis of its own.`}
      />
    </>
  );
}
