import { guidOf } from './guid.ts';
import type { Languages } from './interlinear/texts.ts';
import { examplesNote, GUESS_NOTES, type LexicalEntry } from './lexical-entry.ts';
import { element, escaped, opening, XML_DECLARATION } from './markup.ts';
import { morphType, signedForm } from './morph-signs.ts';

const inLanguage = (name: string, lang: string, text: string) =>
  element(name, { lang }, element('text', {}, escaped(text)));

function* entryLines(entry: LexicalEntry, { language, glossLanguage }: Languages) {
  const { form, homonym, allomorphs, senses, paradigms, guess } = entry;
  const written = (text: string) => inLanguage('form', language, signedForm(text, entry));
  const type = morphType(entry);
  const trait = type ? element('trait', { name: 'morph-type', value: type }) : '';
  // FLEx knows an entry by its guid, so a later export updates this one's entries and adds no second ones.
  const name = `${language} ${entry.role} ${homonym ?? 1} ${form}`;
  const guid = guidOf(name);
  yield opening('entry', { id: `${form}_${guid}`, guid, order: homonym });
  yield `  ${element('lexical-unit', {}, written(form))}${trait}`;
  for (const allomorph of allomorphs) yield `  ${element('variant', {}, written(allomorph) + trait)}`;
  for (const { gloss, category } of senses) {
    const parts = [
      category && element('grammatical-info', { value: category }),
      gloss && inLanguage('gloss', glossLanguage, gloss),
    ];
    yield `  ${element('sense', { id: guidOf(`${name} ${gloss} ${category}`) }, parts.join(''))}`;
  }
  const note = [guess && `Status: ${GUESS_NOTES[guess]}`, paradigms.join('; '), examplesNote(entry)]
    .filter(Boolean)
    .join('. ');
  if (note) yield `  ${element('note', {}, inLanguage('form', 'en', note))}`;
  yield '</entry>';
}

/** LIFT 0.13, the version that FLEx and WeSay exchange. */
export function* liftLines(entries: LexicalEntry[], languages: Languages, about: string[]): Iterable<string> {
  yield* [XML_DECLARATION, '<lift version="0.13" producer="Morphlattice">'];
  yield element('header', {}, element('description', {}, inLanguage('form', 'en', about.join('. '))));
  for (const entry of entries) yield* entryLines(entry, languages);
  yield '</lift>';
}
