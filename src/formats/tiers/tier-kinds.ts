import { speakerOf, type Tier } from './tier.ts';

/** What tiers hold, by parts of their names and by whole abbreviations. The first that fits counts. */
const KINDS = [
  [
    'other',
    'interlinear-text|title|gesture|gaze|noise|event|phones|phons|phoneme|syllab|tones|pitch|tobi',
    'hn|lemma|ph|mau|phone',
  ],
  ['status', 'status', ''],
  ['note', 'comment|kommentar|remark', 'notes?|notas?|nt|com|cmt'],
  ['reference', 'segnum|reference', 'ref|id'],
  ['literal', 'literal', 'lit'],
  [
    'translation',
    'translat|tradu|übersetz|перевод|terjemah|翻译|phrase-gls',
    'ft[a-z]?|f[enrg]|free|tl|tn|tf|trad',
  ],
  ['gloss', 'gloss|glos[ae]', 'ge|gn|gr|gls?'],
  ['category', 'part.of.speech|categor', 'pos|ps|msa'],
  ['type', 'morph.?type', 'mt'],
  ['underlying', 'underlying|citation', 'cf|mp|uf'],
  ['morphs', 'morph|morf|морф', 'mb|mph'],
  ['phonetic', 'phonet|fonet|fonét|fonipa', 'ipa|phon|kan'],
  ['words', 'word-txt', 'words?|wort|wörter|palabras?|mots?|wd|tokens?|ort'],
  [
    'text',
    'transcri|transkri|orth|ortog|utter|speech|spch|äußerung|phrase-txt|sentence|vernac|транскри',
    'tx|txt|text|texto|po|trs|ts|st|phrases?|frases?',
  ],
  [
    'language',
    'english|ingl[eé]s|anglais|spanish|español|castellano|french|français|german|deutsch|russian|portug|indones|chinese',
    'eng?|es|spa|fra?|deu|rus?',
  ],
] as const;

export type TierKind = (typeof KINDS)[number][0];

const PATTERNS = KINDS.map(([kind, parts, wholes]) => {
  const whole = wholes && `|(?<!\\p{L})(?:${wholes})(?!\\p{L})`;
  return [kind, new RegExp(parts + whole, 'iu')] as const;
});
const kindNamed = (name: string) => PATTERNS.find(([, pattern]) => pattern.test(name))?.[0];

/** The name without the speaker, whose initials may well be PS or NT. */
function ownName(tier: Tier): string {
  const speaker = speakerOf(tier);
  const parts = tier.id.replace(/@.*/, '').split(/([\s_-])/);
  const isInitials = (part: string) => !tier.parent && !tier.id.includes('@') && /^\p{Lu}{2,3}$/u.test(part);
  const hasOther = (part: string) => parts.some((other) => other !== part && /\p{L}/u.test(other));
  const isSpeaker = (part: string) =>
    part === speaker || (isInitials(part) && (!/^(?:ORT|KAN|MAU|IPA)$/.test(part) || !hasOther(part)));
  return tier.id === speaker ? '' : parts.filter((part) => !isSpeaker(part)).join('');
}

/** By the tier's own name, or else by that of its linguistic type. */
export function kindOf(tier: Tier): TierKind | undefined {
  const name = ownName(tier);
  // "Phonetic transcription" is phonetic, "English transcription" is text, and WebMAUS calls its words ORT-MAU.
  const byName = /^ORT-/.test(name) ? 'words' : kindNamed(name);
  const byType = kindNamed(tier.type);
  // Many files give one type called "text" to every tier.
  const isVague = tier.parent && /^(?:text|txt)$/i.test(tier.type);
  if (byName === 'language' && !tier.parent) return byType ?? byName;
  return byName ?? (isVague ? undefined : byType);
}
