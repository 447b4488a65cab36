import type { Direction } from '../corpus/vocabulary.ts';

const FOR_SUFFIXES = {
  affix: 'suffix',
  affixes: 'suffixes',
  Affixes: 'Suffixes',
  /** Of a stem, the letter next to the affix. */
  last: 'last',
  Last: 'Last',
  /** Of an affix, the letter next to the stem. */
  first: 'first',
  endIn: 'end in',
  endsIn: 'ends in',
  end: 'end',
  /** The way that a boundary moves into the stem. */
  left: 'left',
  Left: 'Left',
  /** The way that a boundary moves into the affix. */
  right: 'right',
  Right: 'Right',
  /** A cut inside the stem. */
  tooEarly: 'too early',
  /** A cut inside the affix. */
  tooLate: 'too late',
};

export type SidedTerms = Readonly<typeof FOR_SUFFIXES>;

const FOR_PREFIXES: SidedTerms = {
  affix: 'prefix',
  affixes: 'prefixes',
  Affixes: 'Prefixes',
  last: 'first',
  Last: 'First',
  first: 'last',
  endIn: 'begin with',
  endsIn: 'begins with',
  end: 'begin',
  left: 'right',
  Left: 'Right',
  right: 'left',
  Right: 'Left',
  tooEarly: 'too late',
  tooLate: 'too early',
};

/** The words of a sentence that depend on the end of the word. They are named as they read for suffixes. */
export const sidedTerms = (direction: Direction): SidedTerms =>
  direction === 'suffix' ? FOR_SUFFIXES : FOR_PREFIXES;

export const termsOf = ({ vocabulary }: { vocabulary: { direction: Direction } }): SidedTerms =>
  sidedTerms(vocabulary.direction);
