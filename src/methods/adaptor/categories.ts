/** The six adapted categories. The first three are the roles of morphs, numbered as in `ROLES`. */
export const PREFIX = 0;
export const STEM = 1;
export const SUFFIX = 2;
export const SUBMORPH = 3;
export const PREFIX_RUN = 4;
export const SUFFIX_RUN = 5;
export const CATEGORIES = 6;

/** No table, trie node or list cell. */
export const NONE = -1;

/** The probability of a longer word could underflow a double. */
export const LONGEST_WORD = 50;
