import { checkedWords, NO_DECISIONS } from '../../corpus/decisions.ts';
import { StringIds } from '../../corpus/string-ids.ts';
import type { Session } from '../run/session.ts';

const EDGE_LENGTHS = [1, 2, 3, 4];
/** Beginnings and ends are counted in so many of the commonest words, and so many are candidates. */
const [WORDS_COUNTED, CANDIDATES] = [30_000, 5000];
/** What a beginning or an end is still worth once a labelled word has it. */
const DISCOUNT = 0.1;

/**
 * For any method: the words whose beginnings and ends are shared by most others, and by no word that is already
 * labelled or chosen.
 */
async function byCoverage(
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
  const cover = (edges: number[]) => edges.forEach((edge) => (worth[edge] = (worth[edge] ?? 0) * DISCOUNT));
  for (const word of known) cover(edgesOf(spell(word)));

  const candidates: { id: number; edges: number[] }[] = [];
  for (let id = 0; id < words.length && candidates.length < CANDIDATES + count; id++)
    if (among(id)) candidates.push({ id, edges: edgesOf(words[id]) });
  const chosen: number[] = [];
  while (chosen.length < count && candidates.length > 0) {
    if (task.due()) await task.pause('Choosing words', chosen.length / count);
    const scores = candidates.map(({ edges }) => edges.reduce((sum, edge) => sum + (worth[edge] ?? 0), 0));
    const best = scores.reduce((top, score, at) => (score > scores[top] ? at : top), 0);
    const [{ id, edges }] = candidates.splice(best, 1);
    cover(edges);
    chosen.push(id);
  }
  return chosen;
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
