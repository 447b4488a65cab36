import type { Grammar, Morph } from '../../grammar/grammar.ts';
import { append, increment, recentAnswers } from '../../support/collections.ts';
import { type Session, wordId } from '../run/session.ts';

/** A change of the last letter is known if so many stems have it, and is extended if so many words have it. */
const FEWEST_SHOWING = 4;
/** Words are alike if they end in the same letters, this many. */
const TAIL = 2;
const WORDS_COMPARED = 200;

function learn(words: readonly string[], grammar: Grammar) {
  const lastOf = (text: string) => text.slice(-1);
  const stemsWith = new Map<string, number>();
  const others = new Map<string, string[]>();
  for (const { morpheme } of grammar.templates.flatMap(({ stems }) => stems)) {
    const texts = grammar.morpheme(morpheme).forms.map(({ text }) => text);
    for (const from of texts) {
      for (const to of texts) {
        if (from === to || from.slice(0, -1) !== to.slice(0, -1)) continue;
        const change = lastOf(from) + lastOf(to);
        increment(stemsWith, change);
        if (stemsWith.get(change) === FEWEST_SHOWING) append(others, lastOf(from), lastOf(to));
      }
    }
  }
  const alike = new Map<string, string[]>();
  for (const word of words) {
    if (word.length <= TAIL + 1 || !others.has(lastOf(word))) continue;
    const tail = word.slice(-TAIL);
    if ((alike.get(tail)?.length ?? 0) < WORDS_COMPARED) append(alike, tail, word);
  }
  return { others, alike };
}

const learnt = recentAnswers<ReturnType<typeof learn>>(1);

/**
 * Changes the last letter of a stem before a suffix where words that end like it do so, as uzak becomes uzağ before -ı.
 * The change must be one that joins other stems, and this stem must not be known to resist it.
 */
export function withStemChange(session: Session, grammar: Grammar, morphs: Morph[]): Morph[] {
  const at = morphs.findLastIndex(({ role }) => role === 'stem');
  if (at < 0 || at === morphs.length - 1) return morphs;
  const [stem, suffix] = [morphs[at], morphs[at + 1].form];
  const { others, alike } = learnt(grammar, '', () => learn(session.workspace.corpus.words, grammar));
  const letters = others.get(stem.form.slice(-1));
  if (!letters) return morphs;

  const words = alike.get(stem.form.slice(-TAIL)) ?? [];
  const showing = (letter: string) =>
    words.filter((word) => wordId(session, word.slice(0, -1) + letter + suffix) >= 0).length;
  const least = Math.max(FEWEST_SHOWING, 2 * showing(stem.form.slice(-1)));
  const letter = letters.find((other) => showing(other) >= least);
  if (letter === undefined) return morphs;
  const resists = (id: number) =>
    grammar
      .word(id)
      .morphs.some(({ form }, nth, all) => form === stem.form && all[nth + 1]?.form[0] === suffix[0]);
  if (stem.morpheme >= 0 && grammar.wordsWith(stem.morpheme).some(resists)) return morphs;
  return morphs.with(at, { ...stem, form: stem.form.slice(0, -1) + letter });
}
