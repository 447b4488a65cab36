export type Role =
  | 'word'
  | 'count'
  | 'lemma'
  | 'morphs'
  | 'gloss'
  | 'translation'
  | 'speaker'
  | 'language'
  | 'text-id'
  | 'id'
  | 'other';

const SENTENCES = /^(?:primary text|text|sentence|utterance|transcription|transcript|verse text|tx)$/;

/** Headings of the column of words, the surest first. */
export const WORD_HEADINGS = [
  /^primary text$/,
  /^(?:word ?forms?|words?|forms?|wort|wörter|wortform|palabras?|palavras?|mots?|formes?|formas?|parol[ae]|woord|ord|sana|slovo|słowo|слово|словоформа|kelime|sözcük|kata|neno)$/,
  /^(?:tokens?|items?|terms?|entry|vernacular|orthography)$/,
  SENTENCES,
  /^(?:types?|headword|lexeme|lexeme form)$/,
];

const ROLES: [Role, RegExp][] = [
  ['other', /\b(?:norm|rel|per|pm|log|zipf|rank|doc|class|band|ratio)|%/],
  [
    'count',
    /^(?:(?:word|raw|abs|absolute|token|total|corpus|no of|number of) ?)?(?:fre[qck]|fréq|counts?$|cnt$|o[ck]+[uo]rr|anzahl|häufigkeit|belege|treffer|vorkommen|veces|conteo|aantal|antal|liczba|częstość|počet|četnost|частот|количество|sıklık|jumlah|n$|f$|total$|hits$|times$)|\b(?:freq(?:uency)?|count)$(?<!(?:letter|syllable|char|character|morph|morpheme) count)/,
  ],
  ['gloss', /^(?:gloss(?:es)?|meaning|definition|concept)$/],
  ['translation', /^(?:(?:free )?translation|translated text|ft|english)$/],
  ['lemma', /^(?:lemmas?|lemmata|lemme|lema|лемма)$/],
  ['morphs', /^(?:segment(?:s|ed|ation)|morph(?:eme)?s|analy[sz]ed word|analysis)$/],
  ['speaker', /^(?:speaker|participant)(?: id)?$/],
  ['language', /^(?:language(?: id)?|lang|doculect)$/],
  ['text-id', /^text id$/],
  ['id', /^(?:id|ref|reference)$/],
  [
    'other',
    /^(?:no|nr|#|index|rang[eo]?|pos|part of speech|tag|notes?|comments?|source|tier)$|(?<![\p{L}])(?:id|cogid|cogna\w+|year|date|pages?|line|length|time|start|begin|end|onset|offset|duration|age|tone|class|chapter|verse|lesson|level|syllables?|letters)(?![\p{L}])/u,
  ],
];

export const holdsSentences = (heading: string): boolean => SENTENCES.test(plainHeading(heading));

export const plainHeading = (heading: string): string =>
  heading
    .slice(0, 100)
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_.:]+/g, ' ')
    .trim();

/** What a column holds, if its heading is a usual one. */
export function roleOf(heading: string): Role | undefined {
  const plain = plainHeading(heading);
  return WORD_HEADINGS.some((pattern) => pattern.test(plain))
    ? 'word'
    : ROLES.find(([, pattern]) => pattern.test(plain))?.[0];
}
