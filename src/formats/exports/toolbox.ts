import { examplesNote, GUESS_NOTES, type LexicalEntry } from './lexical-entry.ts';
import { signedForm } from './morph-signs.ts';
import { oneLine } from './provenance.ts';

export const field = (marker: string, value: string): string => `\\${marker} ${oneLine(value)}`;

function* fieldsOf(entry: LexicalEntry): Iterable<[marker: string, value?: string]> {
  const { form, homonym, allomorphs, senses, paradigms, guess } = entry;
  yield ['lx', signedForm(form, entry)];
  yield ['hm', homonym?.toString()];
  for (const allomorph of allomorphs) yield ['a', signedForm(allomorph, entry)];
  for (const [at, { gloss, category }] of senses.entries()) {
    yield ['ps', category];
    if (senses.length > 1) yield ['sn', String(at + 1)];
    yield ['ge', gloss];
  }
  yield ['ng', paradigms.join('; ')];
  yield ['nt', examplesNote(entry)];
  yield ['st', guess && GUESS_NOTES[guess]];
}

/** A lexicon with the markers of the Multi-Dictionary Formatter. Markers that start with `_` are its header. */
export function* toolboxLines(entries: Iterable<LexicalEntry>, about: string[]): Iterable<string> {
  yield '\\_sh v3.0  400  MDF 4.0';
  yield* about.map((line) => field('_about', line));
  for (const entry of entries) {
    yield '';
    for (const [marker, value] of fieldsOf(entry)) if (value) yield field(marker, value);
  }
}
