import type { MorphKind } from './morph-signs.ts';

export interface Sense {
  gloss?: string;
  /** Part of speech. */
  category?: string;
}

export interface LexicalEntry extends MorphKind {
  /** Without the signs of an affix. */
  form: string;
  /** From 1, where several entries have this form and role. */
  homonym?: number;
  /** Its other forms. */
  allomorphs: string[];
  /** Commonest first. */
  senses: Sense[];
  /** What the linguist has neither supplied nor checked: the whole entry, or only its role. */
  guess?: 'entry' | 'role';
  /** The names of the paradigms that it is in. */
  paradigms: string[];
  /** Words of the corpus that have it, with their cuts. */
  examples: string[];
  /** How many words have it. */
  wordCount: number;
}

export const GUESS_NOTES = { entry: 'guess', role: 'morph type guessed' };

export function examplesNote({ examples, wordCount }: LexicalEntry): string | undefined {
  const rest = wordCount > examples.length ? ` and ${wordCount - examples.length} more` : '';
  return wordCount > 0 ? `In ${examples.join(', ')}${rest}` : undefined;
}
