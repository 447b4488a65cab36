export interface GlossaryEntry {
  term: string;
  meaning: string;
  /** How it is found in a sentence. Terms that nearly every sentence has are left unmarked. */
  pattern?: string;
}

/** In alphabetical order. */
export const GLOSSARY: GlossaryEntry[] = [
  {
    term: 'adherent',
    pattern: 'adherents?',
    meaning: 'A stem that makes a word of the corpus with every affix of a CIC.',
  },
  {
    term: 'affix',
    meaning:
      'A prefix or suffix: any letters that a cut separates from the stem, whether or not they mean anything.',
  },
  {
    term: 'answer key',
    pattern: 'answer keys?',
    meaning: 'Analyses taken to be right. A score leaves out any that the method has learnt from.',
  },
  {
    term: 'boundary',
    pattern: 'boundar(?:y|ies)',
    meaning: 'The place in a word where one morph ends and the next begins.',
  },
  {
    term: 'child',
    pattern: 'child(?:ren)?',
    meaning: 'A CIC with one affix fewer. It has at least as many stems.',
  },
  {
    term: 'χ² test',
    pattern: 'χ²(?: test)?|Q',
    meaning:
      'Compares counts with what chance would give. The larger its statistic Q, the less likely is chance.',
  },
  {
    term: 'CIC',
    pattern: 'CICs?|candidate inflection class(?:es)?',
    meaning:
      'A candidate inflection class: a set of affixes, with all the stems that take every one of them. ParaMor’s papers call it a scheme.',
  },
  { term: 'closed', pattern: 'closed', meaning: 'A CIC is closed when no parent has all of its stems.' },
  {
    term: 'cluster',
    pattern: 'clusters?',
    meaning: 'Things grouped as alike: CICs that cover much the same words, or words that share a stem.',
  },
  {
    term: 'cosine',
    pattern: 'cosine',
    meaning: 'How far two clusters cover the same words cut the same way, from 0 for none to 1 for all.',
  },
  {
    term: 'entropy',
    pattern: 'entropy',
    meaning: 'Variety, in bits: 0 when all are alike, 1 for two equally common choices, 2 for four.',
  },
  {
    term: 'F1',
    pattern: 'F1',
    meaning: 'Precision and recall in one number, their harmonic mean. It is high only when both are.',
  },
  {
    term: 'lattice',
    pattern: 'lattices?',
    meaning: 'All the CICs of a corpus, with links that add an affix and links that move the boundary.',
  },
  { term: 'level', pattern: 'levels?', meaning: 'The number of affixes in a CIC.' },
  {
    term: 'morph',
    pattern: 'morphs?|morphemes?',
    meaning:
      'A piece of a word, such as a stem or a suffix. A morpheme is the unit of meaning that it spells.',
  },
  {
    term: 'null affix',
    pattern: 'null (?:affix|suffix|prefix)',
    meaning: 'No affix at all, written Ø: the stem is a word as it stands.',
  },
  {
    term: 'paradigm',
    pattern: 'paradigms?',
    meaning: 'A set of affixes that replace one another on the same stems, as the forms of a verb do.',
  },
  {
    term: 'parent',
    pattern: 'parents?',
    meaning: 'A CIC with one affix more. It keeps only the stems that take that one too.',
  },
  {
    term: 'precision',
    pattern: 'precision',
    meaning: 'The share of a method’s answers that are right. For cuts, it is averaged over the words.',
  },
  {
    term: 'recall',
    pattern: 'recall',
    meaning: 'The share of the right answers that a method finds. For cuts, it is averaged over the words.',
  },
  { term: 'seed', pattern: 'seeds?', meaning: 'The CIC of one affix from which a search path starts.' },
  {
    term: 'sibling form',
    pattern: 'sibling forms?',
    meaning: 'The same stem with another affix of the paradigm. Finding it in the corpus justifies a cut.',
  },
  {
    term: 'slot',
    pattern: 'slots?',
    meaning: 'A position in a word, with the affixes that can fill it. A word takes at most one of them.',
  },
  {
    term: 'stem',
    meaning: 'What is left of a word without its affixes. It is a guess until a method keeps it.',
  },
  {
    term: 'stem ratio',
    pattern: 'stem ratio',
    meaning:
      'The share of a CIC’s stems that its parent keeps. A search climbs only while this is high enough.',
  },
  {
    term: 'template',
    pattern: 'templates?',
    meaning: 'Slots in their order around the stem, with the stems that follow that order.',
  },
  { term: 'token', pattern: 'tokens?', meaning: 'One occurrence of a word in a text.' },
  {
    term: 'trie',
    pattern: '(?:sub-)?trie|sub-tries',
    meaning: 'A tree of letters in which words share a branch for as long as they are spelt alike.',
  },
  { term: 'type', pattern: 'types', meaning: 'A different word, counted once however often it occurs.' },
  {
    term: 'variant',
    pattern: 'variants?',
    meaning:
      'One of the forms of a morpheme, also called an allomorph. The sounds beside it often choose which.',
  },
];

const MARKED = GLOSSARY.filter(({ pattern }) => pattern);
const ANY_TERM = new RegExp(
  `(?<![\\p{L}\\d])(?:${MARKED.map(({ pattern }) => `(${pattern})`).join('|')})(?![\\p{L}\\d])`,
  'giu',
);

/** Our own text, split at each term that is not yet in `seen`. */
export function findTerms(text: string, seen: Set<GlossaryEntry>): { text: string; entry?: GlossaryEntry }[] {
  const parts = [];
  let from = 0;
  for (const match of text.matchAll(ANY_TERM)) {
    const entry = MARKED[match.slice(1).findIndex(Boolean)];
    if (seen.has(entry)) continue;
    seen.add(entry);
    parts.push({ text: text.slice(from, match.index) }, { text: match[0], entry });
    from = match.index + match[0].length;
  }
  return [...parts, { text: text.slice(from) }].filter((part) => part.text !== '');
}
