import { oneLine } from './provenance.ts';

export interface LexicalEntry {
  /** An affix has its hyphen, from which FLEx takes its morph type. */
  form: string;
  gloss?: string;
  /** The names of the paradigms that it is in. */
  paradigms: string[];
  /** Words of the corpus that have it, with their cuts. */
  examples: string[];
  /** How many words have it. */
  wordCount: number;
}

export const field = (marker: string, value: string): string => `\\${marker} ${oneLine(value)}`;

/** A lexicon with the markers of the Multi-Dictionary Formatter. Markers that start with `_` are its header. */
export function* toolboxLines(entries: Iterable<LexicalEntry>, about: string[]): Iterable<string> {
  yield '\\_sh v3.0  400  MDF 4.0';
  yield* about.map((line) => field('_about', line));
  for (const { form, gloss, paradigms, examples, wordCount } of entries) {
    yield* ['', field('lx', form)];
    if (gloss) yield field('ge', gloss);
    if (paradigms.length > 0) yield field('ng', paradigms.join('; '));
    const rest = wordCount > examples.length ? ` and ${wordCount - examples.length} more` : '';
    if (wordCount > 0) yield field('nt', `In ${examples.join(', ')}${rest}`);
  }
}
