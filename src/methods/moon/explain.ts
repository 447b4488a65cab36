import { formatCount, plural } from '../../support/text.ts';
import type { Place } from '../model.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import type { WordTrie } from '../shared/word-trie.ts';
import type { Pipeline } from './pipeline.ts';
import { testRule } from './rules.ts';

/** A trunk's branches in the global trie, most frequent word first; none for a string that is not a trunk. */
export function branchesOf(trie: WordTrie, words: readonly string[], stem: string): string[] {
  if (trie.successors(stem).length < 2) return [];
  return Array.from(trie.below(stem).toSorted(), (id) => words[id].slice(stem.length));
}

export const longestOf = (branches: readonly string[]): string =>
  branches.reduce((longest, branch) => (branch.length > longest.length ? branch : longest), '');

/** The verdict on a pair of affixes, with the numbers that decided it. */
export function aboutPair({ vocabulary, counts, settings }: Pipeline, a: string, b: string): Phrase {
  const { observed, q, p, fails } = testRule(counts.contingency(counts.idOf(a), counts.idOf(b)), settings);
  const pair = say`The ${termsOf({ vocabulary }).affixes} ${mention.affix(a)} and ${mention.affix(b)} share a stem ${plural(observed[0][0], 'time')}`;
  const figures = `χ² = ${formatCount(Number(q.toFixed(1)))}, p ${p < 0.001 ? '< 0.001' : `= ${p.toFixed(3)}`}`;
  switch (fails) {
    case 'cell':
      return say`${pair}. Their table has a cell of ${Math.min(...observed.flat())}, and each needs
      ${settings['smallest-cell']}.`;
    case 'association':
      return say`${pair}, no more than chance would give.`;
    case 'significance':
      return say`${pair}, which could be chance (${figures}).`;
    case undefined:
      return say`${pair}, more than chance would give (${figures}).`;
  }
}

function whyNoCandidate({ vocabulary, trie, settings }: Pipeline, stem: string): Phrase {
  const branches = branchesOf(trie, vocabulary.words, stem);
  if (branches.length === 0)
    return say`The trie does not fork at ${mention.letters(stem)}: it is not a trunk.`;
  if (settings.clustering === 'document') {
    return say`In no document that has this word is ${mention.stem(stem)} a trunk longer than all its branches.`;
  }
  return say`The trunk ${mention.stem(stem)} is not longer than its branch ${mention.affix(longestOf(branches))},
  so it is not a stem.`;
}

export function explainPlace(pipeline: Pipeline, word: string, at: number, cut: boolean): Place {
  const { vocabulary, clustered, counts, rules, settings } = pipeline;
  const place = (text: Phrase) => ({ at, cut, reasons: [{ text }] });
  const id = vocabulary.idOf(word);
  if (id < 0) return place(say`This method cuts only the words of the corpus.`);

  const [stem, affix] = [word.slice(0, at), word.slice(at)];
  const inTries = (clustered.get(stem) ?? []).filter(({ words }) => words.includes(id));
  if (inTries.length === 0) return place(whyNoCandidate(pipeline, stem));

  const affixOf = (sibling: number) => vocabulary.words[sibling].slice(at);
  const partners = rules.partners.get(counts.idOf(affix));
  const sibling = inTries
    .flatMap(({ words }) => [...words])
    .filter((other) => other !== id && (!cut || partners?.has(counts.idOf(affixOf(other)))))
    .reduce((a, b) => Math.min(a, b));
  const named = mention.word(vocabulary.words[sibling]);
  const pair = aboutPair(pipeline, affix, affixOf(sibling));
  if (!cut) {
    return place(say`No branch of ${mention.stem(stem)} forms a valid pair with ${mention.affix(affix)}. Take
    ${named}. ${pair}`);
  }
  const together = inTries.filter(({ words }) => words.includes(sibling)).length;
  const where =
    settings.clustering === 'document' ? `${plural(together, 'document')} with this word` : 'the corpus';
  return place(say`${pair} The sibling form ${named} is in ${where}.`);
}
