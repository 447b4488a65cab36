import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readCorpus } from '../src/formats/read-corpus.ts';

export const source = (content, name = 'sample.txt') => ({ name, content: new Blob([content]) });

/** Reads one file, or several sources, and gives the counts by word and what was set aside by line. */
export async function read(content, options = {}, name = undefined) {
  const { corpus, report } = await readCorpus(
    Array.isArray(content) ? content : [source(content, name)],
    options,
  );
  const counts = Object.fromEntries(corpus.words.map((word, id) => [word, corpus.counts[id]]));
  const setAside = report.setAside
    .flatMap(({ reason, entries }) => entries.map(({ line }) => [line, reason]))
    .sort((a, b) => a[0] - b[0]);
  const [warnings, notes] = [report.warnings.join('\n'), report.notes.map(({ text }) => text).join('\n')];
  const answers = report.questions.flatMap(({ answers }) => answers.map(({ options }) => options));
  return { ...report, ...report.files[0], corpus, counts, setAside, warnings, notes, answers };
}

export const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, data]) => [path, typeof data === 'string' ? strToU8(data) : data]),
    ),
    { mtime: '2020-01-01' },
  );

export const docx = (body) =>
  zip({
    'word/document.xml': `<?xml version="1.0"?><w:document xmlns:w="w"><w:body>${body}</w:body></w:document>`,
  });

export function xlsx(sheets) {
  const each = (write) =>
    Object.keys(sheets)
      .map((name, at) => write(name, at + 1))
      .join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const cell = (value, place) =>
    typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, 'ABCDE'[column] + (at + 1))).join('')}</row>`;
  return zip({
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="r${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, id) => `<Relationship Id="r${id}" Type="${type}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
  });
}

const token = (id, form, lemma = '_') => [id, form, lemma, ...Array(7).fill('_')].join('\t');

export const CONLLU = [
  '# newdoc id = first',
  '# text = Vino del mar.',
  '# text_en = She came from the sea.',
  token(1, 'Vino', 'venir'),
  token('2-3', 'del'),
  token(2, 'de', 'de'),
  token(3, 'el', 'el'),
  token(4, 'mar', 'mar'),
  token(4.1, 'elided', 'elided'),
  token(5, '.', '.'),
  '',
  '# newdoc',
  token(1, 'Vienen', 'venir'),
  token(2, '3', '3'),
  token(3, 'mar'),
].join('\n');

export const TOOLBOX = String.raw`\_sh v3.0  400  Text
\id School
\ref 1
\tx watoto     wanasoma
\mb wa- toto   wa- na- soma
\ge PL- child  3PL- PRS- read

\tx vitabu
vizuri
\mb vi- tabu
vi- zuri
\ft The children are reading
good books.
\id Home
\ref 2
\tx mwanafunzi  yupo
\mb mwana funzi yu -po
`;

const item = (type, text, lang = 'sw') => `<item type="${type}" lang="${lang}">${text}</item>`;
const morph = (text) =>
  `<morph>${item('txt', text)}${item('cf', 'citation')}${item('gls', 'gloss', 'en')}</morph>`;
const flexText = (title, phrase) =>
  `<interlinear-text>${item('title', title, 'en')}<paragraphs><paragraph><phrases><phrase>\n${phrase}${item('gls', 'A translation', 'en')}</phrase></phrases></paragraph></paragraphs></interlinear-text>`;

export const FLEXTEXT = `<?xml version="1.0" encoding="utf-8"?>
<document version="2">${flexText(
  'Analysed',
  `${item('txt', 'Watoto wapo.')}<words>
  <word>${item('txt', 'Watoto')}${item('txt', 'watɔtɔ', 'sw-fonipa')}<morphemes>${morph('wa-')}${morph('toto')}</morphemes></word>
  <word>${item('txt', 'wapo')}</word><word>${item('punct', '.')}</word></words>`,
)}${flexText('Unanalysed', `${item('txt', 'Ng&apos;ombe wapo')}<words/>`)}</document>`;

const value = (text) => `<ANNOTATION_VALUE>${text}</ANNOTATION_VALUE>`;
const timed = (id, text, from, to) =>
  `<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="${id}" TIME_SLOT_REF1="${from}" TIME_SLOT_REF2="${to}">${value(text)}</ALIGNABLE_ANNOTATION></ANNOTATION>`;
const tied = (id, text, parent, previous = '') =>
  `<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="${id}" ANNOTATION_REF="${parent}"${previous && ` PREVIOUS_ANNOTATION="${previous}"`}>${value(text)}</REF_ANNOTATION></ANNOTATION>`;
const tier = (id, parent, ...annotations) =>
  `<TIER TIER_ID="${id}" LINGUISTIC_TYPE_REF="${id.split('@')[0]}"${parent && ` PARENT_REF="${parent}"`}>${annotations.join('')}</TIER>\n`;

export const EAF = `<?xml version="1.0" encoding="UTF-8"?>\n<ANNOTATION_DOCUMENT>\n${[
  tier('ref@A', '', timed('a1', 'story.001', 't1', 't2')),
  tier('ft@A', 'ref@A', tied('a2', 'the children are here', 'a1')),
  tier('tx@A', 'ref@A', tied('a3', 'watoto wapo', 'a1')),
  tier('word@A', 'tx@A', tied('a4', 'watoto', 'a3'), tied('a5', 'wapo', 'a3', 'a4')),
  tier('mb@A', 'word@A', tied('a7', 'toto', 'a4', 'a6'), tied('a6', 'wa-', 'a4')),
  tier('ref@B', '', timed('b1', 'story.002', 't3', 't5')),
  tier('tx@B', 'ref@B', tied('b2', 'vitabu', 'b1')),
  tier('word@B', 'tx@B', timed('b3', 'vitabu', 't3', 't5')),
  tier('mb@B', 'word@B', timed('b4', 'vi-', 't3', 't4'), timed('b5', 'tabu', 't4', 't5')),
].join('')}</ANNOTATION_DOCUMENT>`;

export const documentsOf = ({ documents }) => documents.map(({ name, lines }) => [name, ...lines]);

/** An ELAN file from `[attributes, ...values]`. A dependent tier has a value, or a list of parts, for each of its parent's. */
export function eaf(...tiers) {
  const ids = new Map();
  let next = 0;
  const slots = Array.from(
    { length: 40 },
    (_, at) => `<TIME_SLOT TIME_SLOT_ID="t${at}" TIME_VALUE="${at * 1000}"/>`,
  );
  const written = tiers.map(([{ id, type = 'default-lt', parent, who, from = 0 }, ...values]) => {
    const own = [];
    ids.set(id, own);
    const annotations = values.flatMap((parts, at) =>
      [parts].flat().map((text, part) => {
        own.push(`a${next++}`);
        if (!parent) return timed(own.at(-1), text, `t${from + 4 * at}`, `t${from + 4 * at + 1}`);
        return tied(own.at(-1), text, ids.get(parent)[at], part > 0 ? own.at(-2) : '');
      }),
    );
    const optional = `${parent ? ` PARENT_REF="${parent}"` : ''}${who ? ` PARTICIPANT="${who}"` : ''}`;
    return `<TIER TIER_ID="${id}" LINGUISTIC_TYPE_REF="${type}"${optional}>${annotations.join('')}</TIER>`;
  });
  return `<ANNOTATION_DOCUMENT><TIME_ORDER>${slots.join('')}</TIME_ORDER>${written.join('\n')}</ANNOTATION_DOCUMENT>`;
}

export const openDocument = (kind, body) =>
  zip({
    mimetype: `application/vnd.oasis.opendocument.${kind}`,
    'content.xml': `<office:document-content><office:body>${body}</office:body></office:document-content>`,
  });

/** A zip file with one of its parts rewritten, or added. */
export function rezipped(archive, path, rewrite) {
  const files = unzipSync(archive);
  return zip({ ...files, [path]: rewrite(files[path] && strFromU8(files[path])) });
}
