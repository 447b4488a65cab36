import { type AffixForm, RunCounter, RunTrie, STEM_EDGE } from './affix-runs.ts';
import type { Member } from './grammar.ts';
import { formOfUnit, type Inventory, unitOf } from './inventory.ts';
import type { Letters } from './letters.ts';
import type { MorphTable } from './morph-table.ts';
import { PREFIX } from './role.ts';
import type { StemWords } from './stem-words.ts';

/** Prefixes are side 0, and suffixes side 1. */
export const sideOf = (role: number): number => (role === PREFIX ? 0 : 1);

/** What the words of one class of stems hold. */
export interface AffixCounts {
  stems: Member[];
  words: number;
  /** By an affix's rank. */
  uses: Int32Array;
  sides: RunCounter[];
}

const NO_FORMS: readonly AffixForm[] = [];

/** Counts the `affixes`, which are ranked as listed, in the words of any number of classes. */
export class AffixCounter {
  /** By side. */
  private readonly tries: RunTrie[];
  /** By unit: its index among the forms of its side, or -1. */
  private readonly indexOf: Int32Array;
  /** By rank: the morph at which the run starts in which it was last met. */
  private readonly lastRun: Int32Array;

  /** `rankOf` is by morpheme, with -1 for one that is not among the affixes. */
  constructor(
    private readonly table: MorphTable,
    private readonly inventory: Inventory,
    private readonly letters: Letters,
    private readonly affixes: readonly number[],
    private readonly rankOf: Int16Array,
  ) {
    const forms: AffixForm[][] = [[], []];
    this.indexOf = new Int32Array(inventory.unitWords.length).fill(-1);
    affixes.forEach((affix, code) => {
      const side = sideOf(inventory.roleOf(affix));
      for (const unit of inventory.unitsOf(affix)) {
        this.indexOf[unit] = forms[side].length;
        const spelt = letters.of(formOfUnit(unit));
        const text = (side === 0 ? spelt.toReversed() : spelt)
          .map((letter) => String.fromCharCode(letter))
          .join('');
        forms[side].push({ text, words: inventory.unitWords[unit], code: String.fromCharCode(code) });
      }
    });
    this.tries = forms.map((own) => new RunTrie(own));
    this.lastRun = new Int32Array(affixes.length).fill(-1);
  }

  empty(): AffixCounts {
    const sides = this.tries.map((trie) => new RunCounter(trie));
    return { stems: [], words: 0, uses: new Int32Array(this.affixes.length), sides };
  }

  addStem(counts: AffixCounts, stem: number, { firstWord, nextWord, firstStem, lastStem }: StemWords): void {
    const { starts } = this.table;
    let words = 0;
    for (let word = firstWord[stem]; word >= 0; word = nextWord[word], words++) {
      if (firstStem[word] > starts[word]) this.addRun(counts, firstStem[word], starts[word] - 1, -1);
      if (lastStem[word] + 1 < starts[word + 1]) this.addRun(counts, lastStem[word], starts[word + 1], 1);
    }
    counts.stems.push({ morpheme: stem, words });
    counts.words += words;
  }

  /** `stem` and `beyond` are the morphs of the table between which the run lies. */
  private addRun(counts: AffixCounts, stem: number, beyond: number, step: number) {
    const { forms, roles } = this.table;
    const side = step < 0 ? 0 : 1;
    const trie = this.tries[side];
    let run = 0;
    for (let at = stem + step; at !== beyond; at += step) {
      run = trie.extend(run, this.indexOf[unitOf(forms[at], roles[at])]);
      const rank = this.rankOf[this.inventory.morphemes[at]];
      // An affix that a word has twice counts once.
      if (rank < 0 || this.lastRun[rank] === stem + step) continue;
      this.lastRun[rank] = stem + step;
      counts.uses[rank]++;
    }
    counts.sides[side].add(run, this.edgeOf(forms[stem], side));
  }

  /** A short stem has no letters to spare. */
  private edgeOf(stem: number, side: number): readonly AffixForm[] {
    const spelt = this.letters.of(stem);
    if (spelt.length < 2 * STEM_EDGE) return NO_FORMS;
    const last = spelt.length - 1;
    return this.tries[side].endings(spelt[side === 0 ? 1 : last - 1], spelt[side === 0 ? 0 : last]);
  }
}
