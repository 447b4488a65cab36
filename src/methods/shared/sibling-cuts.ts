import { letterStarts } from '../../corpus/packed-words.ts';
import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { append } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Paradigm } from '../model.ts';
import { hashOn, wordFilterOf } from './word-filter.ts';

/** A suffix of some paradigm, or the end of one, in a trie that is read from the end of the word. */
interface Ending {
  longer: Map<number, Ending>;
  /** Indexes of the paradigms that hold it, ascending. */
  paradigms: number[];
}

function shareParadigm(a: readonly number[], b: readonly number[]): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) return true;
    if (a[i] < b[j]) i++;
    else j++;
  }
  return false;
}

/**
 * ParaMor's segmentation rule (Monson et al. 2008, §2.2): cut stem + f when a paradigm holds f and another
 * suffix g, and the sibling form stem + g is a word of the corpus.
 */
export class SiblingCuts {
  private readonly root: Ending = { longer: new Map(), paradigms: [] };
  private readonly holders = new Map<string, Paradigm[]>();
  private readonly alternatives = new Map<string, string[]>();

  constructor(
    private readonly vocabulary: Vocabulary,
    paradigms: readonly Paradigm[],
  ) {
    paradigms.forEach((paradigm, index) => {
      for (const suffix of paradigm.affixes) {
        append(this.holders, suffix, paradigm);
        this.endingFor(suffix).paradigms.push(index);
      }
    });
  }

  private endingFor(suffix: string): Ending {
    let ending = this.root;
    for (let at = suffix.length - 1; at >= 0; at--) {
      const longer = ending.longer.get(suffix.charCodeAt(at)) ?? { longer: new Map(), paradigms: [] };
      ending.longer.set(suffix.charCodeAt(at), longer);
      ending = longer;
    }
    return ending;
  }

  paradigmsWith(suffix: string): readonly Paradigm[] {
    return this.holders.get(suffix) ?? [];
  }

  /** The suffixes that share a paradigm with this one. */
  alternativesTo(suffix: string): readonly string[] {
    if (!this.holders.has(suffix)) return [];
    let others = this.alternatives.get(suffix);
    if (!others) {
      others = [...new Set(this.paradigmsWith(suffix).flatMap(({ affixes }) => affixes))];
      others = others.filter((other) => other !== suffix);
      this.alternatives.set(suffix, others);
    }
    return others;
  }

  cutsOf(word: string): number[] {
    const cuts: number[] = [];
    for (let at = 1; at < word.length; at++)
      if (this.hasSibling(word.slice(0, at), word.slice(at))) cuts.push(at);
    return cuts;
  }

  private hasSibling(stem: string, suffix: string): boolean {
    const holders = this.holders.get(suffix);
    if (!holders) return false;
    const filter = wordFilterOf(this.vocabulary);
    const hash = hashOn(0, stem);
    const isSibling = (other: string) =>
      filter.mayHave(hashOn(hash, other)) && other !== suffix && this.vocabulary.has(stem + other);
    return holders.some(({ affixes }) => affixes.some(isSibling));
  }

  /**
   * `cutsOf` for every word, by id. Words with one stem are neighbours in sorted order, so a single sweep meets
   * each with its siblings and no form has to be spelt out and looked up.
   */
  async cutsOfAll(task: Task): Promise<(id: number) => number[]> {
    const { words } = this.vocabulary;
    const { order, shared } = await this.vocabulary.sorted(task);
    const start = letterStarts(words);
    const isCut = new Uint8Array(start[words.length]);
    // By stem length: the words met so far with the stem that is open at that length, and their suffixes.
    const open: { ids: number[]; endings: Ending[]; count: number }[] = [];

    function closeStemsLongerThan(length: number, longest: number) {
      for (let cut = longest; cut > length; cut--) {
        const { ids, endings, count } = open[cut];
        open[cut].count = 0;
        for (let one = 0; count > 1 && one < count; one++) {
          for (let other = 0; other < count; other++) {
            if (other === one || !shareParadigm(endings[one].paradigms, endings[other].paradigms)) continue;
            isCut[start[ids[one]] + cut - 1] = 1;
            break;
          }
        }
      }
    }

    await inBatches(task, 'Segmenting', order.length, (from, to) => {
      for (let place = from; place < to; place++) {
        const word = words[order[place]];
        while (open.length <= word.length) open.push({ ids: [], endings: [], count: 0 });
        let ending: Ending | undefined = this.root;
        for (let cut = word.length; ending && cut > 0; ending = ending.longer.get(word.charCodeAt(--cut))) {
          if (ending.paradigms.length === 0) continue;
          const stem = open[cut];
          stem.ids[stem.count] = order[place];
          stem.endings[stem.count++] = ending;
        }
        closeStemsLongerThan(place + 1 < order.length ? shared[place + 1] : 0, word.length);
      }
    });

    return (id) => {
      const cuts: number[] = [];
      for (let cut = 1; cut < words[id].length; cut++) if (isCut[start[id] + cut - 1]) cuts.push(cut);
      return cuts;
    };
  }
}
