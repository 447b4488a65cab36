import type { ConcordanceRow } from '../../../engine/queries/concordance.ts';
import { plural } from '../../../support/text.ts';
import { useQuery } from '../../state/queries.ts';
import { setView, useApp } from '../../state/store.ts';
import { directionOf } from '../../ui/pieces.ts';
import { type Column, VirtualRows } from '../../ui/virtual-rows.tsx';
import { concordance, showText } from '../../features/concordance/text-queries.ts';

const GLOSS: Column<ConcordanceRow> = {
  title: 'Gloss',
  width: 'minmax(6rem, 22%)',
  className: 'clip small muted',
  minor: true,
  cell: ({ gloss }) => <bdi title={gloss}>{gloss}</bdi>,
};

export function Concordance({ pattern }: { pattern: string }) {
  const { data: reach, input } = useQuery(concordance.reach, pattern);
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
    ...(reach?.hasGlosses ? [GLOSS] : []),
    {
      title: 'Where',
      width: hasDocuments ? 'minmax(6rem, 20%)' : '6rem',
      className: 'small',
      cell: ({ document, line, reference, passage, word }) => (
        <button
          type="button"
          className="link place"
          title={`Show it in the text: ${document}, line ${line}`}
          onClick={() => setView({ reading: { passage }, subject: { kind: 'word', text: word } })}
        >
          {hasDocuments && <bdi className="clip">{document}</bdi>}{' '}
          <bdi className={reference && 'clip'}>{reference ?? `line ${line}`}</bdi>
        </button>
      ),
    },
  ];
  return (
    <>
      {reach && input === pattern && reach.words > Number(reach.only !== undefined) && (
        <p className="toolbar small muted">
          {reach.only === undefined ? (
            `${plural(reach.words, 'word')} ${reach.words === 1 ? 'fits' : 'fit'} this pattern.`
          ) : (
            <span>
              Lines with the word <bdi>{reach.only}</bdi>.{' '}
              <button type="button" className="link" onClick={() => showText({ word: `*${reach.only}*` })}>
                Show all {plural(reach.words, 'word')} with these letters
              </button>
            </span>
          )}
        </p>
      )}
      <VirtualRows
        noun="line"
        query={concordance.lines}
        filter={{ pattern }}
        columns={columns}
        empty="No word of the text matches."
      />
    </>
  );
}
