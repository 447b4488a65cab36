import type * as InspectQueries from '../../../engine/queries/inspect.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { queriesOf, useDetail, useQuery } from '../../state/queries.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { ContingencyTable } from '../../ui/contingency-table.tsx';
import { Inspect } from '../../ui/mention.tsx';

const queries = queriesOf<typeof InspectQueries>('inspect');

export function LinkInspector(subject: AffixSet & { added: string }) {
  const { data: observed, input } = useQuery(queries.link, subject);
  const needed = useDetail('criticalQ', undefined).data;
  if (!input) return null;
  if (!observed) return <p className="muted">This link is not in the lattice with these settings.</p>;
  const { affixes, added, direction } = input;
  const [[kept, lost]] = observed;
  return (
    <>
      <div>
        <h2>
          <bdi dir="ltr">{affixLabel(affixes, 60)}</bdi> + <bdi>{formatAffix(added)}</bdi>
        </h2>
        <p className="small muted">
          link · keeps {formatCount(kept)} of {plural(kept + lost, 'stem')}:{' '}
          {(kept / (kept + lost)).toFixed(2)}
        </p>
      </div>
      <ContingencyTable {...{ affixes, added, observed }} />
      <p className="small muted">
        Q is Pearson’s χ².{' '}
        {needed === undefined
          ? 'Above 3.84, chance alone would give such a table less than once in twenty.'
          : `With these settings, a step up needs a Q above ${needed}.`}{' '}
        A {sidedTerms(direction).affix} that belongs to the class occurs with its stems far more often than
        expected.
      </p>
      <p className="phrase">
        From <Inspect subject={{ kind: 'cic', affixes, direction }} /> up to{' '}
        <Inspect subject={{ kind: 'cic', affixes: [...affixes, added].sort(), direction }} />
      </p>
    </>
  );
}
