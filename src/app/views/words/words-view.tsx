import { useMemo, useState } from 'react';
import { isPlainWord } from '../../../engine/browse/word-pattern.ts';
import type * as WordQueries from '../../../engine/queries/words.ts';
import { formatCount } from '../../../support/text.ts';
import { PatternHelp } from '../../features/concordance/pattern-help.tsx';
import { showText } from '../../features/concordance/text-queries.ts';
import { inspect } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { AnalysedWord, PinButton } from '../../ui/analysed-word.tsx';
import { FilterField } from '../../ui/filter-field.tsx';
import { Inspect } from '../../ui/mention.tsx';
import { DOUBTFUL } from '../../ui/segmented.tsx';
import { Select } from '../../ui/select.tsx';
import { SmallCorpusNote } from '../../ui/small-corpus-note.tsx';
import { type Column, VirtualRows } from '../../ui/virtual-rows.tsx';

const words = queriesOf<typeof WordQueries>('words');

type Filter = WordQueries.WordFilter;

const CONFIDENCE: Column<WordQueries.WordRow> = {
  title: (
    <span
      title={`The confidence of each cut, in order. A fainter dot is a less certain cut. Under ${DOUBTFUL} it is smaller too.`}
    >
      Confidence
    </span>
  ),
  width: 'minmax(0, 2.4fr)',
  className: 'clip small muted',
  cell: ({ analyses: [cuts], confidences }) =>
    cuts.map((cut) => confidences?.[cut - 1].toFixed(2)).join(' · '),
};

/** A typed word that the corpus lacks is segmented all the same. */
function TypedWord({ text }: { text: string }) {
  const typed = useQuery(words.segment, isPlainWord(text) ? [text] : null).data?.[0];
  if (!typed || typed.rank !== undefined || typed.word === '') return null;
  return (
    <div className="toolbar">
      <span className="small muted">Not in the corpus. It would be cut as</span>
      <AnalysedWord {...typed} />
      <PinButton word={typed.word} />
    </div>
  );
}

export default function WordsView() {
  const counted = useApp(({ corpus }) => corpus?.counted);
  const hasText = useApp(({ corpus }) => corpus?.hasText);
  const hidesCuts = useApp(({ view }) => view.hidesCuts);
  const weighsCuts = useQuery(words.weighsCuts, undefined).data;
  const [filter, setFilter] = useState<Filter>({ pattern: '', order: 'frequency', show: 'all' });
  const change = (part: Partial<Filter>) => setFilter({ ...filter, ...part });
  const decided = useApp(({ work }) => work.decisions?.words);
  const corrected = useMemo(() => new Set(decided?.map((morphs) => morphs.join(''))), [decided]);
  const typed = filter.pattern.trim();
  const segmentation: Column<WordQueries.WordRow> = {
    title: 'Morphs',
    width: 'minmax(0, 4fr)',
    className: 'clip',
    cell: (row) => (
      <>
        <AnalysedWord {...row} />
        {row.gloss && <bdi className="small muted"> {row.gloss}</bdi>}
        {corrected.has(row.word) && <span className="small muted"> · your cuts</span>}
      </>
    ),
  };
  const columns: Column<WordQueries.WordRow>[] = [
    {
      title: <span className="visually-hidden">Pin</span>,
      width: '1.75rem',
      cell: ({ word }) => <PinButton word={word} />,
    },
    {
      title: 'Word (click for why)',
      width: 'minmax(0, 2fr)',
      className: 'clip',
      cell: ({ word }) => <Inspect subject={{ kind: 'word', text: word }} />,
    },
    ...(hidesCuts ? [] : weighsCuts ? [segmentation, CONFIDENCE] : [segmentation]),
    {
      title: counted ? 'Count' : 'Rank',
      width: '5.5rem',
      className: 'number muted',
      cell: ({ count, rank }) => formatCount(count ?? rank ?? 0),
    },
  ];
  return (
    <>
      <div className="toolbar">
        <FilterField
          label="Search or segment a word"
          placeholder="A word, *ing, -ed, gloss:PL"
          value={filter.pattern}
          onChange={(next) => change({ pattern: next })}
          onKeyDown={({ key }) =>
            key === 'Enter' && isPlainWord(typed) && inspect({ kind: 'word', text: typed })
          }
        />
        <PatternHelp />
        {hasText && typed !== '' && (
          <button type="button" onClick={() => showText({ word: typed })}>
            Concordance
          </button>
        )}
        <Select
          label="Order"
          value={filter.order}
          options={{ frequency: 'By frequency', alphabet: 'Alphabetical', ending: 'By ending' }}
          onChange={(next) => change({ order: next })}
        />
        <Select
          label="Show"
          value={filter.show}
          options={{ all: 'All words', cut: 'Cut words', uncut: 'Uncut words' }}
          onChange={(next) => change({ show: next })}
        />
        <SmallCorpusNote />
      </div>
      <TypedWord text={typed} />
      <VirtualRows
        noun="word"
        query={words.page}
        filter={filter}
        columns={columns}
        empty="No word of the corpus matches."
      />
    </>
  );
}
