import type { Direction } from '../../../corpus/vocabulary.ts';
import type * as InspectQueries from '../../../engine/queries/inspect.ts';
import type * as WordQueries from '../../../engine/queries/words.ts';
import { plural } from '../../../support/text.ts';
import { showInLattice } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { AnalysedWord } from '../../ui/analysed-word.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { useMore } from '../../ui/use-more.ts';

const queries = queriesOf<typeof InspectQueries>('inspect');
const words = queriesOf<typeof WordQueries>('words');

export function StemInspector({ text, direction }: { text: string; direction: Direction }) {
  const [rows, more] = useMore(text, 24);
  const { data: stem, input } = useQuery(queries.stem, { text, direction, rows });
  const analysed = useQuery(words.segment, stem?.words ?? null).data;
  if (!stem) return null;
  const { cic } = stem;
  return (
    <>
      <div>
        <h2>
          <bdi>{input?.text}</bdi>
        </h2>
        <p className="small muted">
          stem · {direction === 'suffix' ? 'begins' : 'ends'} {plural(stem.total, 'word')}
        </p>
        {cic && (
          <p className="small actions">
            <button type="button" onClick={() => showInLattice({ affixes: cic, direction })}>
              Show its CIC
            </button>
          </p>
        )}
      </div>
      <Section title="Its words, as they are cut">
        <ul className="plain-list stack">
          {analysed?.map((row) => (
            <li key={row.word}>
              <AnalysedWord {...row} />
            </li>
          ))}
        </ul>
        <ShowMore shown={rows} total={stem.total} onMore={more} />
      </Section>
    </>
  );
}
