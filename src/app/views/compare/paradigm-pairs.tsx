import { Fragment } from 'react';
import type { Holder } from '../../../engine/browse/comparison.ts';
import type { ComparedParadigm, ParadigmComparison, WordFilter } from '../../../engine/queries/compare.ts';
import { formatAffixes } from '../../../lattice/notation.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { Inspect } from '../../ui/mention.tsx';
import { type Column, VirtualRows } from '../../ui/virtual-rows.tsx';
import { compare } from './use-comparison.ts';

/** More than fit on a line. */
const AFFIXES_DRAWN = 60;

const HOLDERS: Record<Holder, string> = { a: 'A only', b: 'B only', both: 'Both' };

interface SideProps {
  paradigm?: ComparedParadigm;
  opposite?: ComparedParadigm;
  isNearest: boolean;
}

function Side({ paradigm, opposite, isNearest }: SideProps) {
  if (!paradigm) return <span className="small muted">nothing like it</span>;
  const { affixes, direction, rank, stemCount, classes } = paradigm;
  const extra = opposite ? affixes.filter((affix) => !opposite.affixes.includes(affix)) : [];
  return (
    <div className={isNearest ? 'muted' : undefined} title={formatAffixes(affixes)}>
      <p className="row">
        <Inspect subject={{ kind: 'paradigm', affixes, direction }} className="clip">
          <bdi dir="ltr">
            {affixes.slice(0, AFFIXES_DRAWN).map((affix, at) => (
              <Fragment key={affix}>
                {at > 0 && '.'}
                {extra.includes(affix) ? <mark>{affixLabel([affix])}</mark> : affixLabel([affix])}
              </Fragment>
            ))}
            {affixes.length > AFFIXES_DRAWN && '…'}
          </bdi>
        </Inspect>
      </p>
      <p className="small muted clip">
        {isNearest && 'nearest: '}rank {formatCount(rank)} · {plural(stemCount, 'stem')}
        {extra.length > 0 && ` · ${plural(extra.length, 'extra affix', 'extra affixes')}`}
        {direction === 'prefix' && ' · prefixes'}
        {classes &&
          (classes.length > 0 ? (
            <span className="accent">
              {' '}
              · ✓ in the key’s <bdi>{classes.join(', ')}</bdi>
            </span>
          ) : (
            ' · in no class of the key'
          ))}
      </p>
    </div>
  );
}

const columns: Column<ParadigmComparison>[] = [
  {
    title: 'Found by',
    width: '4.4rem',
    cell: ({ holder }) => (
      <span className={holder === 'both' ? 'chip accent' : 'chip'}>{HOLDERS[holder]}</span>
    ),
  },
  {
    title: 'Run A',
    width: 'minmax(0, 1fr)',
    cell: ({ holder, a, b }) => <Side paradigm={a} opposite={b} isNearest={holder === 'b'} />,
  },
  {
    title: 'Run B',
    width: 'minmax(0, 1fr)',
    cell: ({ holder, a, b }) => <Side paradigm={b} opposite={a} isNearest={holder === 'a'} />,
  },
];

export function ParadigmPairs(filter: Pick<WordFilter, 'other' | 'show' | 'scoring'>) {
  return (
    <VirtualRows
      noun="paradigm"
      query={compare.paradigms}
      filter={filter}
      columns={columns}
      rowHeight={52}
      empty="There is no such paradigm."
    />
  );
}
