import { plural } from '../../support/text.ts';
import type { Context } from '../method.ts';
import type { Cuts, Model, Place } from '../model.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { placesIn } from '../shared/cuts.ts';
import { fromCuts, longestMorph } from '../shared/from-cuts.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import type { Lexicon } from './lexicon.ts';
import type { MorfessorSettings } from './parameters.ts';
import { type SplitTree, splitTrees } from './split-tree.ts';
import { type Epoch, train } from './train.ts';
import { learningStages } from './walkthrough.ts';

declare module '../model.ts' {
  interface Details {
    /** The unsplit start, then each epoch. */
    morfessorEpochs(): Epoch[];
    /** One tree, or one for each part of a word with hyphens. */
    morfessorSplits(word: string): SplitTree[];
  }
}

const WEIGHTS = {
  once: () => 1,
  log: (count: number) => Math.round(Math.log2(count + 1)),
  raw: Math.round,
};

function explain(lexicon: Lexicon, word: string, cuts: Cuts): Place[] {
  function used(morph: string): Phrase {
    const uses = lexicon.splitOf(morph) > 0 ? 0 : lexicon.usesOf(morph);
    return say`${mention.letters(morph)} (${uses > 0 ? `used ${plural(uses, 'time')}` : 'a stray letter'})`;
  }
  function reason(at: number): Phrase {
    const from = cuts.findLast((cut) => cut < at) ?? 0;
    const to = cuts.find((cut) => cut > at) ?? word.length;
    if (cuts.includes(at)) {
      if (word[at] === '-' || word[at - 1] === '-') return say`Hyphens always split.`;
      return say`The cheapest way to spell the word from the lexicon has ${used(word.slice(from, at))} and then
      ${used(word.slice(at, to))}.`;
    }
    const cost = lexicon.splitCosts(word.slice(from, to))[at - from];
    const inside = say`This is inside the morph ${used(word.slice(from, to))}.`;
    return cost > 0
      ? say`${inside} Splitting it here would add ${cost.toFixed(1)} nats to the cost.`
      : say`${inside} Splitting it here would now save ${(-cost).toFixed(1)} nats, but training had stopped.`;
  }
  return placesIn(word).map((at) => ({ at, cut: cuts.includes(at), reasons: [{ text: reason(at) }] }));
}

export async function learn(
  { vocabulary, task, stage }: Context,
  settings: MorfessorSettings,
): Promise<Model> {
  const { words, counts, counted, spell, show } = vocabulary;
  const { seed, 'corpus-weight': corpusWeight } = settings;
  const wordCounts = counted ? settings['word-counts'] : 'once';
  const weightOf = (id: number) => Math.max(1, WEIGHTS[wordCounts](counts[id]));
  const { lexicon, epochs } = await stage('morfessor', [corpusWeight, wordCounts, seed], () =>
    train(words, { corpusWeight, seed, weightOf }, task),
  );
  const cutsOf = (word: string) => lexicon.cutsOf(word);
  const model: Model = {
    ...fromCuts(vocabulary, { analyse: (word) => [cutsOf(word)] }, longestMorph),
    stages: [
      { name: 'Words', count: words.length, caption: 'words' },
      { name: 'Morphs', count: epochs[epochs.length - 1].morphs, caption: 'morphs in the lexicon' },
    ],
    notices:
      wordCounts === settings['word-counts'] ? [] : [say`The list has no counts, so each word counts once.`],
    explain: (word) => explain(lexicon, word, cutsOf(word)),
    details: {
      morfessorEpochs: () => epochs,
      morfessorSplits: (word) => splitTrees(lexicon, spell(word), show),
    },
  };
  return withWalkthrough(vocabulary, model, {
    learning: (word) => learningStages(lexicon, epochs, word, vocabulary.has(word)),
    cutting: 'A word is cut in the cheapest way to spell it from all the morphs learnt.',
    clustering: 'Words with the same longest morph form a cluster.',
  });
}
