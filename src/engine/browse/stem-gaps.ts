import type { Grammar, Morph } from '../../grammar/grammar.ts';
import { ROLES } from '../../grammar/role.ts';
import { lowerBound } from '../../support/collections.ts';
import { type Session, wordId } from '../run/session.ts';
import { predict } from './predict.ts';

/** No more stems than this are compared with the one in the table, for each gap. */
const STEMS_COMPARED = 30;
/** An affix marks another inflection class if under this share of at least so many stems take it. */
const OTHER_CLASS = { share: 0.1, stems: 15 };

/** A word with one stem, as that stem and its affixes in order. Undefined for a compound. */
function frameOf(grammar: Grammar, word: number) {
  const { morphs } = grammar.word(word);
  const stems = morphs.filter(({ role }) => role === 'stem');
  const affixes = morphs.flatMap(({ role, morpheme }) => (role === 'stem' ? [] : morpheme));
  return stems.length === 1 ? { stem: stems[0].morpheme, affixes: affixes.join() } : undefined;
}

/** Each sequence of affixes that a stem takes. */
const framesOf = (grammar: Grammar, stem: number) =>
  new Set(Array.from(grammar.wordsWith(stem)).flatMap((word) => frameOf(grammar, word)?.affixes || []));

/** The stems that take just these affixes, those of the most frequent words first. */
function stemsTaking(grammar: Grammar, affixes: readonly number[]): number[] {
  const [fewest, ...others] = affixes
    .map((affix) => grammar.wordsWith(affix))
    .sort((a, b) => a.length - b.length);
  const stems: number[] = [];
  for (const word of fewest) {
    const frame = others.every((ids) => ids[lowerBound(ids, word)] === word)
      ? frameOf(grammar, word)
      : undefined;
    if (frame?.affixes === affixes.join() && stems.push(frame.stem) === STEMS_COMPARED) break;
  }
  return stems;
}

/**
 * Predicts a stem's word with just some affixes, where a similar stem takes them: one that shares most of its other
 * affix sequences with this one. `id` is the word's in the corpus, which may have it under other cuts, or -1.
 */
export function gapFiller(session: Session, grammar: Grammar, stem: number) {
  const own = framesOf(grammar, stem);
  function isSimilar(other: number): boolean {
    const theirs = [...framesOf(grammar, other)];
    const shared = theirs.filter((affixes) => own.has(affixes)).length;
    return shared >= Math.min(2, own.size) && 2 * shared >= Math.min(own.size, theirs.length - 1);
  }
  const ownAffixes = [...own].filter((frame) => !frame.includes(',')).map(Number);
  /** This stem takes a commoner affix that the others avoid, as Spanish stems with -ía avoid -ar. */
  function isOfOtherClass(others: number[], affixes: number[]): boolean {
    if (others.length < OTHER_CLASS.stems) return false;
    const theirs = others.map((other) => framesOf(grammar, other));
    // Morphemes are numbered from the commonest.
    const commoner = ownAffixes.filter((affix) => affix < Math.min(...affixes));
    return commoner.some(
      (affix) => theirs.filter((frames) => frames.has(`${affix}`)).length < OTHER_CLASS.share * others.length,
    );
  }
  return (affixes: number[]) => {
    const others = affixes.length > 0 ? stemsTaking(grammar, affixes) : undefined;
    if (others && (!others.some(isSimilar) || isOfOtherClass(others, affixes))) return undefined;
    const given = [stem, ...affixes].map((morpheme): Morph => {
      const { role, forms } = grammar.morpheme(morpheme);
      return { morpheme, role, form: forms[0].text };
    });
    given.sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
    const { morphs, isDoubtful } = predict(session, grammar, given);
    const id = wordId(session, morphs.map(({ form }) => form).join(''));
    return isDoubtful && id < 0
      ? undefined
      : { id, morphs: morphs.map(({ form, role }) => ({ form, role })) };
  };
}
