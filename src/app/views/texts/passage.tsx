import type { PassageRow, Token } from '../../../engine/queries/text.ts';
import { directionOf } from '../../ui/pieces.ts';
import { Segmented } from '../../ui/segmented.tsx';

/** A span, as a button would not flow with right-to-left text. The text around it takes its clicks and keys. */
function Word({
  token: { text, word, cuts, roles, gloss },
  isCurrent,
}: {
  token: Token;
  isCurrent: boolean;
}) {
  const segmented = <Segmented word={text} cuts={cuts} roles={roles} />;
  return (
    <span role="button" tabIndex={-1} data-word={word} aria-current={isCurrent || undefined}>
      {gloss ? (
        <ruby>
          {segmented}
          <rt>{gloss}</rt>
        </ruby>
      ) : (
        segmented
      )}
    </span>
  );
}

export function Passage({ row: { heading, line, parts }, current }: { row: PassageRow; current?: string }) {
  const first = parts.find((part) => typeof part !== 'string');
  return (
    <>
      {heading && (
        <h3>
          <bdi>{heading}</bdi>
        </h3>
      )}
      <div className="passage" dir={first && directionOf(first.text)}>
        <span className="line-number small muted">{line}</span>
        <p>
          {parts.map((part, at) =>
            typeof part === 'string' ? (
              part
            ) : (
              <Word key={at} token={part} isCurrent={part.word === current} />
            ),
          )}
        </p>
      </div>
    </>
  );
}
