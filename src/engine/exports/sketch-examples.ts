import type { PaperExample } from '../../formats/exports/paper/example.ts';
import { passageAnalyser } from '../browse/passage-rows.ts';
import { passagesOf } from '../browse/passages.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';
import { paperExample } from './paper-examples.ts';

const EACH = 2;
/** In characters. */
const LONGEST = 80;

/** For each template, the first short lines that are translated, hold no guess, and have one of its words with an affix. */
export async function examplesByTemplate(session: Session): Promise<PaperExample[][]> {
  const { corpus } = session.workspace;
  const grammar = await grammarOf(session);
  const rowOf = await passageAnalyser(session);
  const examples = grammar.templates.map((): PaperExample[] => []);
  for (const passage of passagesOf(corpus).passages) {
    const { translations } = corpus.documents[passage.document].annotations?.[passage.line] ?? {};
    if (!translations || passage.start > 0 || passage.text.length > LONGEST) continue;
    if (session.task.due()) await session.task.pause('Choosing examples', 0);
    const row = rowOf(passage);
    const example = paperExample(row);
    if (example.words.some(({ isGuess }) => isGuess)) continue;
    const lists = row.parts.map((part) =>
      typeof part !== 'string' && part.morphs.length > 1
        ? examples[grammar.analyse(part.word).template]
        : undefined,
    );
    lists.find((list) => list && list.length < EACH)?.push(example);
    if (examples.every(({ length }) => length === EACH)) break;
  }
  return examples;
}
