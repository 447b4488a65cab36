import { normaliseWord } from '../corpus/tokenise.ts';
import { suggestWords } from '../engine/decisions/suggest.ts';
import { wordTest } from '../engine/run/predictions.ts';
import type { Session } from '../engine/run/session.ts';
import type { Workspace } from '../engine/run/workspace.ts';
import { Refusal } from '../support/refusal.ts';
import { formatCount } from '../support/text.ts';
import { textAt } from './key-files.ts';

/** The word of each line of a word list, with or without counts, or of a key. */
export async function wordsAmong(workspace: Workspace, path: string): Promise<Set<string>> {
  const { name, text } = await textAt(path);
  const isWord = wordTest(workspace);
  const words = text.split(/\r?\n|\r/).flatMap((line) => {
    const [first, second] = line.trim().split(/\s+/);
    const whole = line.split('\t')[0].trim();
    const written = isWord(whole) ? whole : /^\d+$/.test(first) && second !== undefined ? second : first;
    return [written, normaliseWord(written, workspace.corpus.orthography)].find(isWord) ?? [];
  });
  if (words.length === 0) throw new Refusal(`No word of ${name} is in the corpus.`);
  return new Set(words);
}

export async function suggestionLines(
  session: Session,
  count: number,
  among?: Set<string>,
): Promise<string[]> {
  const words = await suggestWords(session, count, among && ((word) => among.has(word)));
  if (words.length < count)
    console.error(`Warning: only ${formatCount(words.length)} unlabelled words are left.`);
  return words;
}
