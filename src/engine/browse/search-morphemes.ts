import { normaliseWord } from '../../corpus/tokenise.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import type { Role } from '../../grammar/role.ts';
import { inBatches } from '../../support/task.ts';
import { type Session, wordId } from '../run/session.ts';
import { labelOf } from './morphemes.ts';

/**
 * The morphemes that fit typed text, best first: those with that form or gloss, those of that word, those that
 * begin with it, and those that contain it. A hyphen asks for a prefix or a suffix. No text gives all of them.
 */
export async function searchMorphemes(
  session: Session,
  grammar: Grammar,
  {
    text,
    role,
    isExact,
  }: { text: string; role?: Role; /** Only the first of those kinds. */ isExact?: boolean },
): Promise<number[]> {
  const { workspace, task } = session;
  const typed = text.trim();
  const wanted = role ?? (typed.startsWith('-') ? 'suffix' : typed.endsWith('-') ? 'prefix' : undefined);
  const part = normaliseWord(typed.replace(/^-|-$/g, ''), workspace.corpus.orthography);
  const word = wordId(session, part);
  const inWord = word < 0 ? [] : grammar.word(word).morphs.map(({ morpheme }) => morpheme);
  const byFit: number[][] = [[], [], [], []];
  await inBatches(task, 'Finding morphemes', grammar.morphemeCount, (from, to) => {
    for (let index = from; index < to; index++) {
      const { forms, role: own, gloss } = labelOf(session, grammar, index);
      if (wanted && own !== wanted) continue;
      const fit = [
        forms.includes(part) || gloss?.toLowerCase() === typed.toLowerCase(),
        inWord.includes(index),
        forms.some((form) => form.startsWith(part)),
        forms.some((form) => form.includes(part)),
      ].indexOf(true);
      if (fit >= 0) byFit[fit].push(index);
    }
  });
  return isExact ? byFit[0] : byFit.flat();
}
