import type { MoonWord, ShownConflationSet } from '../../../methods/moon/details.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { Affixes, Dot, Piece, Pieces, Scroller } from './parts.tsx';

function Documents({ set: { words, documents, documentCount } }: { set: ShownConflationSet }) {
  return (
    <Scroller label="Documents that have these words">
      <table className="table matrix small">
        <thead>
          <tr>
            <th scope="col">
              {documents.length < documentCount && `${documents.length} of `}
              {plural(documentCount, 'document')}
            </th>
            {words.map((word) => (
              <th key={word} scope="col" className="dot">
                <Piece kind="word" text={word} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {documents.map((document, at) => (
            <tr key={at}>
              <td>
                <bdi>{document.name}</bdi>
              </td>
              {words.map((word) => (
                <td key={word} className="dot">
                  <Dot isPresent={document.words.includes(word)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function ConflationSets({ sets, setCount, hasDocuments }: MoonWord) {
  if (sets.length === 0) return <p className="muted">This word is in no conflation set.</p>;
  return (
    <>
      <ul className="plain-list sets" aria-label="Conflation sets">
        {sets.map((set, at) => (
          <li key={at} className="stack">
            <p className="phrase">
              The stem <Piece kind="stem" text={set.stem} /> with the group{' '}
              <Affixes kind="paradigm" affixes={set.group} />
            </p>
            {set.documentCount > 0 ? (
              <Documents set={set} />
            ) : (
              <p>
                <Pieces kind="word" texts={set.words} />
              </p>
            )}
            {hasDocuments && set.documentCount === 0 && (
              <p className="small muted">No document has two of these words.</p>
            )}
          </li>
        ))}
      </ul>
      {sets.length < setCount && (
        <p className="small muted">
          The largest {sets.length} of its {formatCount(setCount)} sets.
        </p>
      )}
    </>
  );
}
