import { formatCount, plural } from '../../support/text.ts';
import type { Model } from '../model.ts';
import { mention, type Phrase, say, someOf } from '../phrase.ts';
import type { WalkthroughParts } from '../shared/walkthrough-result.ts';
import { termsOf } from '../sided-terms.ts';
import { aboutPair } from './explain.ts';
import type { Pipeline } from './pipeline.ts';

/** The word's candidate stems, longest first, each with the other affixes that it has beside this word. */
function candidatesOf({ vocabulary, clustered }: Pipeline, word: string) {
  const id = vocabulary.idOf(word);
  return Array.from({ length: word.length }, (_, shorter) => word.length - shorter).flatMap((at) => {
    const [stem, affix] = [word.slice(0, at), word.slice(at)];
    const inTries = (clustered.get(stem) ?? []).filter(({ words }) => words.includes(id));
    const siblings = [...new Set(inTries.flatMap(({ words }) => [...words]))].filter((other) => other !== id);
    const others = siblings.sort((a, b) => a - b).map((other) => vocabulary.words[other].slice(at));
    return others.length > 0 ? [{ stem, affix, others }] : [];
  });
}

function aboutPairs(pipeline: Pipeline, word: string): Phrase {
  const { rules, counts } = pipeline;
  const pairs = candidatesOf(pipeline, word).flatMap(({ affix, others }) =>
    others.map((other) => [affix, other]),
  );
  if (pairs.length === 0) return say`It has no pair to test.`;
  const valid = pairs.filter(([a, b]) => rules.partners.get(counts.idOf(a))?.has(counts.idOf(b)));
  const [a, b] = valid[0] ?? pairs[0];
  const tally =
    pairs.length === 1
      ? `Its one pair is ${valid.length > 0 ? '' : 'not '}valid.`
      : `Of its ${pairs.length} pairs, ${plural(valid.length, 'is', 'are')} valid.`;
  return say`${tally} ${aboutPair(pipeline, a, b)}`;
}

function aboutGroups(pipeline: Pipeline, word: string): Phrase {
  const { vocabulary, groups, counts } = pipeline;
  const sets = candidatesOf(pipeline, word)
    .flatMap(({ stem }) => pipeline.setsOf(stem))
    .filter(({ words }) => words.includes(vocabulary.idOf(word)));
  if (sets.length === 0)
    return say`No group has both its ${termsOf(pipeline).affix} and that of a sibling form.`;
  const own = [...new Set(sets.flatMap((set) => [...set.groups]))];
  const named = own.map((group) => [mention.cic(groups[group].map((affix) => counts.affixes[affix]))]);
  return say`It is related to a sibling form by ${plural(own.length, 'group')}: ${someOf(named, 2)}.`;
}

export function walkthroughParts(model: Model, pipeline: Pipeline): WalkthroughParts {
  const { affix, affixes } = termsOf(pipeline);
  const { settings } = pipeline;
  const [stems, candidates, tested, valid, groups, used] = model.stages.map(({ count }) => count);
  const where = settings.clustering === 'document' ? ' in the same document' : '';
  const overlap = settings['merge-sets']
    ? 'Sets that share a word are then merged, so each word is in one cluster.'
    : 'The sets overlap, as in the paper, which scores badly where each word should have one cluster. “Merge overlapping sets” joins them.';
  return {
    learning(word) {
      const trunks = candidatesOf(pipeline, word).map(({ stem }) => [mention.stem(stem)]);
      return [
        {
          name: 'Candidates',
          rule: `Where words part in the trie, what they share is a candidate stem if it is longer than each of its branches. The branches are candidate ${affixes}.`,
          corpus: `${plural(stems, 'stem')} and ${plural(candidates, affix, affixes)}`,
          word:
            trunks.length > 0
              ? say`It has ${plural(trunks.length, 'candidate stem')}: ${someOf(trunks)}.`
              : say`It has no candidate stem.`,
        },
        {
          name: 'Valid pairs',
          rule: `Two ${affixes} are a valid pair if they share more stems than chance would give (χ² test, p < ${settings.significance}).`,
          corpus: `${formatCount(valid)} valid, of ${plural(tested, 'pair')} tested`,
          word: aboutPairs(pipeline, word),
        },
        {
          name: 'Affix groups',
          rule: `A group is a set of ${affixes} in which every pair is valid, and to which no other can be added.`,
          corpus: `${plural(groups, 'group')}, ${formatCount(used)} of them taken by some stem`,
          word: aboutGroups(pipeline, word),
        },
      ];
    },
    cutting: `A word is cut if its ${affix} forms a valid pair with that of another word of the stem${where}.`,
    clustering: `Words${where} with one stem, and ${affixes} from one group, form a conflation set. ${overlap}`,
  };
}
