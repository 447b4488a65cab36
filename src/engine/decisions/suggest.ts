import { checkedWords, NO_DECISIONS } from '../../corpus/decisions.ts';
import { StringIds } from '../../corpus/string-ids.ts';
import { chooseCovering } from '../../methods/shared/choose-covering.ts';
import type { Session } from '../run/session.ts';

const EDGE_LENGTHS = [1, 2, 3, 4];
/** Beginnings and ends are counted in so many of the commonest words. */
const WORDS_COUNTED = 30_000;
/** What a beginning or an end is still worth once a labelled word has it. */
const DISCOUNT = 0.1;

/**
 * For any method: the words whose beginnings and ends are shared by most others, and by no word that is already
 * labelled or chosen.
 */
function byCoverage(
  { workspace, task }: Session,
  count: number,
  among: (id: number) => boolean,
  known: Iterable<string>,
): Promise<number[]> {
  const { words, spell } = workspace.vocabulary();
  const ids = new StringIds();
  const edgesOf = (word: string) =>
    EDGE_LENGTHS.filter((length) => length < word.length).flatMap((length) => [
      ids.add(`<${word.slice(0, length)}`),
      ids.add(`>${word.slice(-length)}`),
    ]);
  const shared: number[] = [];
  for (const word of words.slice(0, WORDS_COUNTED))
    for (const edge of edgesOf(word)) shared[edge] = (shared[edge] ?? 0) + 1;
  const worth = shared.map((words) => Math.sqrt(words - 1));
  const featuresIn = (word: string) => edgesOf(word).map((id) => ({ id, weight: 1 }));
  const covered = [...known].flatMap((word) => featuresIn(spell(word)));
  const featuresOf = (id: number) => featuresIn(words[id]);
  return chooseCovering(
    { wordCount: words.length, among, featuresOf, worth, covered, discount: DISCOUNT },
    count,
    task,
  );
}

/** The words most worth labelling next, best first. None already has an analysis from the user or a file. */
export async function suggestWords(
  session: Session,
  count: number,
  isWanted: (word: string) => boolean = () => true,
): Promise<string[]> {
  const { workspace, run, task } = session;
  const { words } = workspace.corpus;
  const known = new Set([
    ...checkedWords(run.decisions ?? NO_DECISIONS).keys(),
    ...(run.labels?.words.keys() ?? []),
  ]);
  const among = (id: number) => !known.has(words[id]) && isWanted(words[id]);
  const ids =
    (await run.model.suggestions?.(count, among, task)) ?? (await byCoverage(session, count, among, known));
  return ids.map((id) => words[id]);
}
