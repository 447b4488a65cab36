import type * as MorphemeQueries from '../../../engine/queries/morphemes.ts';
import { formatCount } from '../../../support/text.ts';
import { queriesOf } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { FilterField } from '../../ui/filter-field.tsx';
import { WordList } from '../../ui/morph-word.tsx';
import { MorphemeLink, slotName } from '../../ui/morpheme.tsx';
import { Select } from '../../ui/select.tsx';
import { SmallCorpusNote } from '../../ui/small-corpus-note.tsx';
import { type Column, VirtualRows } from '../../ui/virtual-rows.tsx';

const morphemes = queriesOf<typeof MorphemeQueries>('morphemes');

type Row = MorphemeQueries.MorphemeRow;
type Filter = MorphemeQueries.MorphemeFilter;

const AT_FIRST: Filter = { text: '', role: 'all', order: 'words', reversed: false };

/** Its slot in the largest template that has it. */
function SlotCell({ places }: Pick<Row, 'places'>) {
  const first = places.at(0);
  if (!first) return <span title="Too rare to have a slot">–</span>;
  const all = places.map(({ template, position }) => `template ${template + 1}: ${slotName(position)}`);
  return (
    <span title={all.join(', ')}>
      {first.position !== 0 && `${slotName(first.position)} `}
      <span className="small muted">
        in T{first.template + 1}
        {places.length > 1 && '…'}
      </span>
    </span>
  );
}

export default function MorphemesView() {
  const counted = useApp(({ corpus }) => corpus?.counted);
  const inventory = useApp(({ view }) => view.inventory);
  const filter: Filter = {
    text: inventory?.text ?? AT_FIRST.text,
    role: inventory?.role ?? AT_FIRST.role,
    order: inventory?.order ?? AT_FIRST.order,
    reversed: inventory?.reversed ?? AT_FIRST.reversed,
  };
  const change = (part: Partial<Filter>) => setView({ inventory: { ...inventory, ...part } });

  const sortable = (title: string, order: Filter['order']): Pick<Column<Row>, 'title' | 'sort'> => {
    const isCurrent = filter.order === order;
    const falls = (order === 'words' || order === 'tokens') !== filter.reversed;
    return {
      sort: isCurrent ? (falls ? 'descending' : 'ascending') : undefined,
      title: (
        <button
          type="button"
          className="link"
          onClick={() => change({ order, reversed: isCurrent && !filter.reversed })}
        >
          {title}
          {isCurrent && <span aria-hidden>{falls ? '\u00a0↓' : '\u00a0↑'}</span>}
        </button>
      ),
    };
  };
  const tokens: Column<Row> = {
    ...sortable('Tokens', 'tokens'),
    width: '5.4rem',
    minor: true,
    className: 'number muted',
    cell: (row) => formatCount(row.tokens ?? 0),
  };
  const columns: Column<Row>[] = [
    {
      ...sortable('Forms', 'form'),
      width: 'minmax(0, 2fr)',
      cell: (row) => <MorphemeLink morpheme={row} className="clip" />,
    },
    { ...sortable('Role', 'role'), width: '3rem', minor: true, className: 'muted', cell: ({ role }) => role },
    { ...sortable('Slot', 'slot'), width: '4.6rem', className: 'clip', cell: (row) => <SlotCell {...row} /> },
    {
      ...sortable('Words', 'words'),
      width: '4rem',
      className: 'number',
      cell: ({ words }) => formatCount(words),
    },
    ...(counted ? [tokens] : []),
    {
      title: 'Examples',
      width: 'minmax(0, 2.6fr)',
      className: 'clip',
      cell: ({ examples }) => <WordList words={examples} />,
    },
  ];
  return (
    <>
      <div className="toolbar">
        <FilterField
          label="Filter morphemes"
          placeholder="A form, a gloss or a word"
          value={filter.text}
          onChange={(next) => change({ text: next })}
        />
        <Select
          label="Role"
          value={filter.role}
          options={{
            all: 'All morphemes',
            affix: 'Affixes',
            prefix: 'Prefixes',
            stem: 'Stems',
            suffix: 'Suffixes',
          }}
          onChange={(next) => change({ role: next })}
        />
        <SmallCorpusNote />
      </div>
      <VirtualRows
        noun="morpheme"
        query={morphemes.page}
        filter={filter}
        columns={columns}
        empty="No morpheme matches."
      />
    </>
  );
}
