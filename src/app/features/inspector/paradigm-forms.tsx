import type { Direction } from '../../../corpus/vocabulary.ts';
import type { EndingGroup } from '../../../engine/browse/endings.ts';
import type * as TableQueries from '../../../engine/queries/tables.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { formatCount } from '../../../support/text.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { Endings, groupName } from '../../ui/ending.tsx';
import { FormTable } from '../../ui/form-table.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { useMore } from '../../ui/use-more.ts';

const tables = queriesOf<typeof TableQueries>('tables');

interface GroupProps {
  group: EndingGroup;
  endings: TableQueries.WorkTable['endings'];
  direction: Direction;
}

function Group({ group: { slots, columns }, endings, direction }: GroupProps) {
  const [most, more] = useMore(columns, 5);
  return (
    <div>
      <dt className="small muted">{groupName(slots)}</dt>
      <dd className="word-list">
        {columns.slice(0, most).map((column) => (
          <Endings key={column} endings={endings[column]} direction={direction} most={2} />
        ))}
        {most < columns.length && (
          <button type="button" className="link small" onClick={more}>
            {formatCount(columns.length - most)} more
          </button>
        )}
      </dd>
    </div>
  );
}

/** A paradigm's affixes by slot, and the top of its table. They wait for the grammar, unlike the rest of its inspector. */
export default function ParadigmForms(set: AffixSet) {
  const [groups, moreGroups] = useMore(set, 5);
  const [rows, moreRows] = useMore(set, 12);
  const {
    data: table,
    input,
    isStale,
  } = useQuery(tables.page, {
    ...set,
    text: '',
    order: 'frequency',
    from: 0,
    to: rows,
  });
  if (!table || !input)
    return (
      isStale && (
        <p className="muted" aria-busy>
          Working…
        </p>
      )
    );
  const { direction } = input;
  const terms = sidedTerms(direction);
  return (
    <>
      <Section title={`${terms.Affixes}, by the slots that they fill`}>
        <dl className="ending-groups">
          {table.groups.slice(0, groups).map((group) => (
            <Group key={groupName(group.slots)} {...{ group, direction }} endings={table.endings} />
          ))}
        </dl>
        <ShowMore noun="groups" shown={groups} total={table.groups.length} onMore={moreGroups} />
      </Section>
      <Section title={`Stems × ${terms.affixes}`}>
        <FormTable {...{ table, direction }} />
        <ShowMore noun="stems" shown={rows} total={table.stemCount} onMore={moreRows} />
      </Section>
    </>
  );
}
