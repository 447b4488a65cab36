import type { ConcordanceRow } from '../../../engine/queries/text.ts';
import { setView, useApp } from '../../state/store.ts';
import { directionOf } from '../../ui/pieces.ts';
import { type Column, VirtualRows } from '../../ui/virtual-rows.tsx';
import { text } from '../../features/concordance/text-queries.ts';

export function Concordance({ word }: { word: string }) {
  const hasDocuments = useApp(({ corpus }) => (corpus?.documents ?? 0) > 1);
  const columns: Column<ConcordanceRow>[] = [
    {
      title: 'In context',
      width: 'minmax(0, 1fr)',
      cell: ({ before, token, after }) => (
        <p className="keyword-line" dir={directionOf(token)}>
          <span className="before">
            <span>{before}</span>
          </span>
          <mark>{token}</mark>
          <span className="after">{after}</span>
        </p>
      ),
    },
    {
      title: 'Where',
      width: hasDocuments ? 'minmax(6rem, 20%)' : '5rem',
      className: 'small',
      cell: ({ document, line, passage }) => (
        <button
          type="button"
          className="link place"
          title={`Show it in the text: ${document}, line ${line}`}
          onClick={() => setView({ reading: { passage }, subject: { kind: 'word', text: word } })}
        >
          {hasDocuments && <bdi className="clip">{document}</bdi>} <span>line {line}</span>
        </button>
      ),
    },
  ];
  return (
    <VirtualRows
      noun="line"
      query={text.concordance}
      filter={{ word }}
      columns={columns}
      empty="The text does not have this word."
    />
  );
}
