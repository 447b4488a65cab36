import type * as WordQueries from '../../../engine/queries/words.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { AnalysedWord, PinButton } from '../../ui/analysed-word.tsx';
import { Section } from '../../ui/section.tsx';

const words = queriesOf<typeof WordQueries>('words');

export function PinnedWords() {
  const pinned = useApp(({ view }) => view.pinned);
  const { data } = useQuery(words.segment, pinned.length > 0 ? pinned : null);
  if (!data) return null;
  return (
    <div className="pinned">
      <Section title="Pinned words">
        <ul className="plain-list" aria-label="Pinned words">
          {data.map((row) => (
            <li key={row.word} className="row">
              <span className="grow">
                <AnalysedWord {...row} />
              </span>
              <PinButton word={row.word} />
            </li>
          ))}
        </ul>
      </Section>
    </div>
  );
}
