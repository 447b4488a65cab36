// What the JavaScript and the WebAssembly of this method agree on. Both compilers read this file.

/** Learning from a word costs the square of its length. */
export const LONGEST_WORD = 40;
/** Of the longest word, counting both its edges. */
export const PLACES = LONGEST_WORD + 1;
export const MOST_SPANS = (LONGEST_WORD * PLACES) / 2;

// What the word model finds for each letter. These are the probabilities of a cut after it: of any kind,
export const ANY_CUT = 0;
/** after a prefix, */
export const PREFIX_CUT = 1;
/** between stems, */
export const COMPOUND_CUT = 2;
/** and of any kind in an analysis whose stem other words have too. */
export const SHARED_CUT = 3;
export const KINDS = 4;

/** The bits for a letter that a stem starts with, and for one that it ends with. */
export const STARTS_STEM = 1;
export const ENDS_STEM = 2;

/** The values that are averaged for each place: two SIMD vectors. The last must be 1, and so counts the places. */
export const ESTIMATES = 8;
// The others are the probabilities of a cut by the end of each level,
export const COARSE = 0;
export const MEDIUM = 1;
export const FINE = 2;
/** of one after a prefix, or between stems, */
export const AFTER_PREFIX = 3;
export const IN_COMPOUND = 4;
/** and of one that leaves a stem which other words have: at the first level, and at a later one. */
export const SHARED_COARSE = 5;
export const SHARED_INNER = 6;

/** What the writing settles for a place. */
export const OPEN = 0;
export const MUST_CUT = 1;
export const MUST_JOIN = 2;

/** The CRF's labels. A word is any prefixes, a first stem, and then any suffixes and later stems. */
export const AS_PREFIX = 0;
export const AS_STEM = 1;
export const AS_SUFFIX = 2;
/** The labels before this one are numbered as their roles are. */
export const AS_LATER_STEM = 3;
export const LABELS = 4;

export const FEATURE_COUNT = 21;
export const LEXICAL_BITS = 19;
/** The items of a substring in a table of morph counts. */
export const MORPH_COUNTS = 5;

// For a place: the probability of a cut, that a prefix ends there, and that only suffixes follow.
export const CUT = 0;
export const PREFIX_END = 1;
export const SUFFIX_START = 2;
export const MARGINALS = 3;
