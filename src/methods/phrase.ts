import type { Direction } from '../corpus/vocabulary.ts';
import { formatAffix, formatAffixes } from '../lattice/notation.ts';
import { formatCount } from '../support/text.ts';

/** A piece of the corpus inside a sentence. Views set it apart from our words and link it to its inspector. */
export type Mention =
  | { kind: 'word' | 'stem' | 'affix' | 'letters'; text: string; direction?: Direction }
  | { kind: 'cic'; affixes: string[]; direction?: Direction };

/** A sentence. Its plain strings are ours, never the user's. */
export type Phrase = (string | Mention)[];

export const mention = {
  word: (text: string): Mention => ({ kind: 'word', text }),
  stem: (text: string): Mention => ({ kind: 'stem', text }),
  affix: (text: string): Mention => ({ kind: 'affix', text }),
  /** Corpus text that has no inspector. */
  letters: (text: string): Mention => ({ kind: 'letters', text }),
  cic: (affixes: readonly string[]): Mention => ({ kind: 'cic', affixes: [...affixes] }),
};

/** say`${mention.word(sibling)} is in the corpus.` */
export function say(texts: TemplateStringsArray, ...values: (string | number | Mention | Phrase)[]): Phrase {
  const parts = texts.flatMap((text, index) => {
    const value = values[index] ?? [];
    return [text.replace(/\s*\n\s*/g, ' '), ...[value].flat()];
  });
  const phrase: Phrase = [];
  for (const part of parts) {
    const last = phrase.at(-1);
    if (typeof part === 'object') phrase.push(part);
    else if (typeof last === 'string') phrase[phrase.length - 1] = last + String(part);
    else if (part !== '') phrase.push(String(part));
  }
  return phrase;
}

export function plainText(phrase: Phrase): string {
  const textOf = (part: Mention) =>
    part.kind === 'cic' ? formatAffixes(part.affixes) : formatAffix(part.text);
  return phrase.map((part) => (typeof part === 'string' ? part : textOf(part))).join('');
}

export const joined = (phrases: readonly Phrase[], separator: string): Phrase =>
  phrases.flatMap((phrase, at) => (at === 0 ? phrase : [separator, ...phrase]));

/** "a, b and c", or "a, b and 5 more". */
export function someOf(phrases: readonly Phrase[], most = 3): Phrase {
  const items =
    phrases.length > most + 1
      ? [...phrases.slice(0, most), [`${formatCount(phrases.length - most)} more`]]
      : phrases;
  return items.length > 1
    ? say`${joined(items.slice(0, -1), ', ')} and ${items[items.length - 1]}`
    : (items[0] ?? []);
}
