import { STEM, SUFFIX } from '../../grammar/role.ts';
import { LONGEST_WORD } from './assembly/layout.ts';
import type { Crf } from './crf.ts';
import type { Evidence } from './evidence.ts';
import { EVEN } from './shared-cuts.ts';
import { idAt } from './substrings.ts';
import { shapeOf } from './vowel-units.ts';

/** A consonant that has one affix beyond it in this share of its uses is the start of that affix. */
const NEARLY_ALWAYS = 0.8;
/** One that has one affix before it in this share, and seldom a stem, may be the end of that affix. */
const OFTEN = 0.2;
const SELDOM = 1 / 3;
/** By so many standard deviations, words with both must be commoner than the same words without the consonant. */
const SIGNIFICANT = 3;
const FEWEST_WORDS = 20;

/** An affix in the likeliest analyses, together with its harmonic variants. */
interface Affix {
  role: number;
  hasVowel: boolean;
  /** Whether it is a suffix that starts with a vowel. A lone consonant is ordinary before such a one, as in k·a. */
  needsOnset: boolean;
  uses: number;
  innermost: number;
  /** By the affix beyond it. */
  pairs: Map<Affix, Pair>;
}

interface Pair {
  uses: number;
  /** The words that are words without the outer affix too, and how many more of them are commoner with it than rarer. */
  compared: number;
  commoner: number;
  /** By the substring id of the two together: the length of the one on the left. */
  seams: Map<number, number>;
}

/**
 * Finds affixes that were cut in two, leaving a consonant: l·ta, where l hardly occurs without ta, and ma·k, where
 * words in mak are commoner than those in ma. A form that is commoner than its base is seldom built from it (Hay 2001).
 */
export class AffixPairs {
  private readonly byShape = new Map<string, Affix>();
  private readonly byId = new Map<number, Affix>();
  /** By morph of the word in hand: where it starts, and what affix it is. */
  private readonly starts = new Int32Array(LONGEST_WORD + 1);
  private readonly affixes: (Affix | undefined)[] = [];

  constructor(private readonly evidence: Evidence) {}

  /** Counts the word that the CRF has just weighed. */
  add(crf: Crf, word: number): void {
    const { starts, affixes } = this;
    const { ends, roles } = crf;
    const morphs = crf.findMorphs(EVEN);
    for (let morph = 0; morph < morphs; morph++) {
      starts[morph + 1] = ends[morph];
      affixes[morph] =
        roles[morph] === STEM ? undefined : this.affixAt(word, starts[morph], ends[morph], roles[morph]);
    }
    affixes[morphs] = undefined;
    for (let morph = 0; morph < morphs; morph++) {
      const affix = affixes[morph];
      if (!affix) continue;
      const inward = affix.role === SUFFIX ? morph - 1 : morph + 1;
      const inner = inward < 0 ? undefined : affixes[inward];
      affix.uses++;
      if (!inner) affix.innermost++;
      else if (inner.role === affix.role && inner.hasVowel !== affix.hasVowel)
        this.addPair(word, inner, affix, Math.min(morph, inward));
    }
  }

  private idOf(word: number, from: number, to: number): number {
    return idAt(this.evidence.substrings, word, from, to);
  }

  private affixAt(word: number, from: number, to: number, role: number): Affix | undefined {
    const { isVowel } = this.evidence;
    const id = this.idOf(word, from, to);
    const known = this.byId.get(3 * id + role);
    if (known || id === 0) return known;
    const text = this.evidence.substrings.words[word].slice(from, to);
    const shape = shapeOf(text, isVowel);
    // Two lone vowels have nothing to show that they are variants.
    const key = role + (text.length > 1 ? shape : text);
    const affix = this.byShape.get(key) ?? {
      role,
      hasVowel: shape !== text,
      needsOnset: role === SUFFIX && shape[0] !== text[0],
      uses: 0,
      innermost: 0,
      pairs: new Map(),
    };
    this.byShape.set(key, affix);
    this.byId.set(3 * id + role, affix);
    return affix;
  }

  private addPair(word: number, inner: Affix, outer: Affix, leftMorph: number) {
    const { starts } = this;
    const { length } = this.evidence.substrings.words[word];
    const rank = this.evidence.ranks[word];
    const from = starts[leftMorph];
    const at = starts[leftMorph + 1];
    const to = starts[leftMorph + 2];
    const pair = inner.pairs.get(outer) ?? { uses: 0, compared: 0, commoner: 0, seams: new Map() };
    if (pair.uses++ === 0) inner.pairs.set(outer, pair);
    pair.seams.set(this.idOf(word, from, to), at - from);
    if (inner.role === SUFFIX ? to < length : from > 0) return;
    const base =
      this.evidence.facts.rankAsWord[
        inner.role === SUFFIX ? this.idOf(word, 0, at) : this.idOf(word, at, length)
      ];
    if (base === 0 || base === rank) return;
    pair.compared++;
    pair.commoner += Math.sign(base - rank);
  }

  /** The pairs that are one affix, as `MorphCounts` has them. */
  seams(): Uint8Array {
    const marks = new Uint8Array(2 * this.evidence.substrings.count);
    for (const inner of this.byShape.values()) {
      for (const [outer, { uses, compared, commoner, seams }] of inner.pairs) {
        const isFused = outer.hasVowel
          ? uses >= NEARLY_ALWAYS * inner.uses && !outer.needsOnset
          : uses >= OFTEN * outer.uses &&
            outer.innermost < SELDOM * outer.uses &&
            commoner > SIGNIFICANT * Math.sqrt(compared);
        if (!isFused || uses < FEWEST_WORDS) continue;
        for (const [id, letters] of seams)
          if (id > 0) marks[2 * id + Number(inner.role === SUFFIX)] = letters;
      }
    }
    return marks;
  }
}
