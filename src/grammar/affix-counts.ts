import { type AffixForm, RARE, RunCounter, STEM_EDGE } from './affix-runs.ts';
import type { Member } from './grammar.ts';
import { formOfUnit, type Inventory, unitOf } from './inventory.ts';
import type { Letters } from './letters.ts';
import type { MorphTable } from './morph-table.ts';
import { PREFIX } from './role.ts';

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

/** Counts the `affixes`, which are ranked as listed, in the words of any number of classes. */
export class AffixCounter {
  /** By side. */
  private readonly forms: AffixForm[][] = [[], []];
  /** By unit: its index among the forms of its side. */
  private readonly indexOf = new Map<number, number>();
  /** By side and form: the letters at that end of a stem. */
  private readonly edges: (string | undefined)[][];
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
    affixes.forEach((affix, code) => {
      const side = sideOf(inventory.roleOf(affix));
      for (const unit of inventory.unitsOf(affix)) {
        this.indexOf.set(unit, this.forms[side].length);
        const text = this.outwards(formOfUnit(unit), side);
        this.forms[side].push({ text, words: inventory.unitWords[unit], code });
      }
    });
    this.edges = this.forms.map(() => new Array<undefined>(table.texts.strings.length));
    this.lastRun = new Int32Array(affixes.length).fill(-1);
  }

  empty(): AffixCounts {
    const sides = this.forms.map((own) => new RunCounter(own));
    return { stems: [], words: 0, uses: new Int32Array(this.affixes.length), sides };
  }

  /** The word's first stem and its last are given as morphs of the table. */
  addWord(counts: AffixCounts, word: number, first: number, last: number): void {
    this.addRun(counts, first - 1, this.table.starts[word] - 1, -1);
    this.addRun(counts, last + 1, this.table.starts[word + 1], 1);
  }

  private addRun(counts: AffixCounts, inner: number, beyond: number, step: number) {
    const { forms, roles } = this.table;
    if (inner === beyond) return;
    let run = '';
    for (let at = inner; at !== beyond; at += step) {
      const rank = this.rankOf[this.inventory.morphemes[at]];
      run += String.fromCharCode(this.indexOf.get(unitOf(forms[at], roles[at])) ?? RARE);
      // An affix that a word has twice counts once.
      if (rank < 0 || this.lastRun[rank] === inner) continue;
      this.lastRun[rank] = inner;
      counts.uses[rank]++;
    }
    const side = step < 0 ? 0 : 1;
    const stem = forms[inner - step];
    counts.sides[side].add(run, (this.edges[side][stem] ??= this.edgeOf(stem, side)));
  }

  private outwards(form: number, side: number): string {
    const units = this.letters.of(form).map((letter) => String.fromCharCode(letter));
    return (side === 0 ? units.reverse() : units).join('');
  }

  /** A short stem has no letters to spare. */
  private edgeOf(stem: number, side: number): string {
    const text = this.outwards(stem, side);
    return text.length < 2 * STEM_EDGE ? '' : text.slice(-STEM_EDGE);
  }
}
