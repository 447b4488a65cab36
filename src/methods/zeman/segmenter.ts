import { letterStarts } from '../../corpus/packed-words.ts';
import { suffixTexts } from '../../lattice/cic.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { plural } from '../../support/text.ts';
import type { Analyses, Place } from '../model.ts';
import { mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { placesIn, UNCUT } from '../shared/cuts.ts';
import type { SuffixSet } from '../shared/suffix-sets.ts';
import { type Filtered, FILTERS, whyRemoved } from './filters.ts';
import type { ZemanSettings } from './parameters.ts';

/** One way to part a word. The last of a word's splits leaves the null suffix. */
interface Split {
  at: number;
  /** How many of stem and suffix were learnt. */
  known: number;
  /** How many stems have the suffix in their paradigm. */
  suffixStems: number;
}

function bestSplits(splits: Split[]): Split[] {
  const known = splits.some((split) => split.known === 2) ? 2 : 1;
  return splits.filter((split) => split.known === known);
}

type Order = ZemanSettings['first-analysis'];

const ORDERS: Record<Order, (a: Split, b: Split) => number> = {
  'commonest-affix': (a, b) => b.suffixStems - a.suffixStems || b.at - a.at,
  'shortest-stem': (a, b) => a.at - b.at,
};

function analysesOf(splits: Split[], length: number, order: Order): Analyses {
  const best = bestSplits(splits).sort(ORDERS[order]);
  return best.length === 0 ? UNCUT : best.map(({ at }) => (at === length ? [] : [at]));
}

/** Zeman 2007, §3. It knows the learnt stems and suffixes, but not which go together. */
export class Segmenter {
  private readonly isKnownStem: Uint8Array;
  private readonly stemsOfSuffix: Int32Array;

  constructor(
    private readonly filtered: Filtered,
    private readonly order: Order,
  ) {
    this.isKnownStem = new Uint8Array(filtered.lattice.stemCount);
    this.stemsOfSuffix = new Int32Array(filtered.lattice.suffixCount);
    for (const sets of filtered.kept) {
      for (const { stems } of sets) {
        for (const stem of stems) this.isKnownStem[stem] = 1;
        for (const suffix of sets[0].suffixes) this.stemsOfSuffix[suffix] += stems.length;
      }
    }
  }

  private split(at: number, stem: number, suffix: number): Split {
    const suffixStems = suffix < 0 ? 0 : this.stemsOfSuffix[suffix];
    return { at, known: (stem < 0 ? 0 : this.isKnownStem[stem]) + Number(suffixStems > 0), suffixStems };
  }

  private splitsOf(word: string): Split[] {
    const { lattice } = this.filtered;
    return [...placesIn(word), word.length].map((at) =>
      this.split(at, lattice.findStem(word.slice(0, at)), lattice.findSuffix(word.slice(at))),
    );
  }

  readonly analyse = (word: string): Analyses => analysesOf(this.splitsOf(word), word.length, this.order);

  /** The lattice already holds every split of every word, so none is spelt out and looked up. */
  async analyseAll(task: Task): Promise<(id: number) => Analyses> {
    const { lattice } = this.filtered;
    const { words } = lattice.vocabulary;
    const { suffixes, suffixesStart } = lattice.incidence;
    const start = letterStarts(words);
    const stemAt = new Int32Array(lattice.pairCount);
    const suffixAt = new Int32Array(lattice.pairCount);
    await inBatches(task, 'Segmenting', lattice.stemCount, (from, to) => {
      for (let stem = from; stem < to; stem++) {
        for (let pair = suffixesStart[stem]; pair < suffixesStart[stem + 1]; pair++) {
          const place = start[lattice.wordOf(pair)] + lattice.stemLength(stem) - 1;
          stemAt[place] = stem;
          suffixAt[place] = suffixes[pair];
        }
      }
    });
    return (id) => {
      const splits: Split[] = [];
      for (let place = start[id]; place < start[id + 1]; place++) {
        splits.push(this.split(place - start[id] + 1, stemAt[place], suffixAt[place]));
      }
      return analysesOf(splits, words[id].length, this.order);
    };
  }

  private aboutStem(text: string): Phrase {
    const { lattice, sets, setOf, removed, mergedInto } = this.filtered;
    const id = lattice.findStem(text);
    if (id < 0) return say`No word has the stem ${mention.letters(text)}.`;
    const own = sets[setOf[id]];
    const named = (set: SuffixSet) => mention.cic(suffixTexts(lattice, set.suffixes));
    if (this.isKnownStem[id]) {
      return say`The stem ${mention.stem(text)} is known from ${named(mergedInto.get(own) ?? own)}.`;
    }
    const { setting } = FILTERS[removed.findIndex((taken) => taken.includes(own))];
    return say`The stem ${mention.stem(text)} is unknown, as its paradigm was dropped.
    ${whyRemoved(lattice, own, setting)}`;
  }

  readonly explain = (word: string): Place[] => {
    const splits = this.splitsOf(word);
    const best = bestSplits(splits);
    return splits.slice(0, -1).map((split) => {
      const { at, known, suffixStems } = split;
      const cut = best.includes(split);
      const suffix = mention.affix(word.slice(at));
      const aboutSuffix = suffixStems > 0 ? `known, with ${plural(suffixStems, 'stem')}` : 'unknown';
      const verdict = [
        'Neither half is known.',
        cut
          ? 'One known half is enough, as no split of this word has two.'
          : 'One known half is not enough, as another split of this word has two.',
        'Both halves are known.',
      ][known];
      const text = say`${verdict} The ${termsOf(this.filtered.lattice).affix} ${suffix} is ${aboutSuffix}. ${this.aboutStem(word.slice(0, at))}`;
      return { at, cut, reasons: [{ text }] };
    });
  };
}
