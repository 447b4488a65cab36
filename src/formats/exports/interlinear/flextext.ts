import type { SourceMorph } from '../../../corpus/annotation.ts';
import { guidOf } from '../guid.ts';
import { asUri, element, escaped, opening, XML_DECLARATION } from '../markup.ts';
import { morphType, signedForm } from '../morph-signs.ts';
import type { InterlinearText, InterlinearTexts, Languages, TextLine, TextToken } from './texts.ts';

const item = (type: string, lang: string, text: string | undefined) =>
  text ? element('item', { type, lang }, escaped(text)) : '';

function morphElement(morph: SourceMorph, { language, glossLanguage }: Languages): string {
  const { form, underlying, gloss, category } = morph;
  // FLEx takes a morph's gloss from the entry of its lexicon that `cf` names.
  const headword = underlying ?? (gloss && form);
  const items = [
    item('txt', language, signedForm(form, morph)),
    item('cf', language, headword && signedForm(headword, morph)),
    item('gls', glossLanguage, gloss),
    item('msa', glossLanguage, category),
  ];
  return element('morph', { type: morphType(morph) }, items.join(''));
}

function wordElement({ text, analysis }: TextToken, languages: Languages): string {
  const { language, glossLanguage } = languages;
  if (!analysis) return element('word', {}, item('punct', language, text));
  const { morphs = [], gloss, category, guessed } = analysis;
  const morphemes = element(
    'morphemes',
    { analysisStatus: guessed ? 'guess' : 'humanApproved' },
    morphs.map((morph) => morphElement(morph, languages)).join(''),
  );
  const parts = [
    item('txt', language, text),
    morphs.length > 0 ? morphemes : '',
    item('gls', glossLanguage, gloss),
    item('pos', glossLanguage, category),
  ];
  return element('word', {}, parts.join(''));
}

/** FLEx keeps a phrase's speaker and times only if it names a recording, and its reference only as a label. */
function* paragraphLines(line: TextLine, recording: string | undefined, file: InterlinearTexts) {
  const { text, reference, speaker, time, translations = [], notes = [] } = line;
  const { language, glossLanguage, tagOf } = file;
  const phrase = opening('phrase', {
    'media-file': time && recording,
    'begin-time-offset': time?.[0],
    'end-time-offset': time?.[1],
    speaker,
  });
  yield `      <paragraph><phrases>${phrase}`;
  yield `        ${item('txt', language, text)}`;
  if (reference)
    yield `        ${item('segnum', glossLanguage, reference)}${item('reference-label', glossLanguage, reference)}`;
  yield '        <words>';
  for (const token of line.tokens()) yield `          ${wordElement(token, file)}`;
  yield '        </words>';
  for (const each of translations)
    yield `        ${item(each.literal ? 'lit' : 'gls', tagOf(each), each.text)}`;
  for (const note of notes) yield `        ${item('note', glossLanguage, note)}`;
  yield '      </phrase></phrases></paragraph>';
}

function* textLines({ name, media = [], lines }: InterlinearText, file: InterlinearTexts) {
  const { language, glossLanguage, tagOf, about } = file;
  const recordings = media.map(({ url }) => ({ guid: guidOf(`${name} ${url}`), location: asUri(url) }));
  yield '  <interlinear-text>';
  yield `    ${item('title', glossLanguage, name)}`;
  yield `    ${item('comment', glossLanguage, about.join('. '))}`;
  yield '    <paragraphs>';
  for (const line of lines) yield* paragraphLines(line, recordings[0]?.guid, file);
  yield '    </paragraphs>';
  yield '    <languages>';
  const translated = lines.flatMap(({ translations = [] }) => translations.map(tagOf));
  for (const lang of new Set([language, glossLanguage, ...translated]))
    yield `      ${element('language', { lang, vernacular: lang === language ? 'true' : undefined })}`;
  yield '    </languages>';
  const files = recordings.map((recording) => element('media', recording)).join('');
  if (files) yield `    ${element('media-files', { 'offset-type': 'milliseconds' }, files)}`;
  yield '  </interlinear-text>';
}

/** FLEx's interlinear XML, with a paragraph for each line. */
export function* flextextLines(file: InterlinearTexts): Iterable<string> {
  yield* [XML_DECLARATION, '<document version="2">'];
  for (const text of file.texts) yield* textLines(text, file);
  yield '</document>';
}
