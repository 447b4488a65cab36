import type { SourceMorph, Translation } from '../../../corpus/annotation.ts';
import { roleOf } from '../../readers/toolbox-markers.ts';
import { morphType, signedForm, withSigns } from '../morph-signs.ts';
import { field } from '../toolbox.ts';
import type { InterlinearTexts, TextLine, TextToken } from './texts.ts';

/** Toolbox's sign for something that is not known. */
const UNKNOWN = '***';
/** In characters. A longer line is wrapped, as Toolbox does. */
const WIDTH = 80;

const MORPH_MARKERS = ['mb', 'cf', 'ge', 'ps', 'mtype'] as const;
const MARKERS = ['tx', ...MORPH_MARKERS, 'wg', 'wps', 'status'] as const;

/** What stands in one token's column, by marker. */
type Column = Record<(typeof MARKERS)[number], string>;

/** Spaces separate the items of a line, so within one they become full stops, as in the Leipzig rules. */
const joined = (text: string) => text.replace(/[\s\p{Cc}]+/gu, '.');
const isKnown = (cell: string) => /[^-=*\s]/.test(cell);
const widthOf = (cells: string[]) => Math.max(...cells.map(({ length }) => length)) + 1;

/** Signs tell one stem from its affixes, and clitics from both. Anything else needs the types spelt out. */
function needsTypes(morphs: SourceMorph[]): boolean {
  const stems = morphs.filter(({ role }) => role === 'stem').length;
  const isOdd = ({ form, type = '' }: SourceMorph) =>
    /[-=~+]/.test(form) || !/^(?:(?:en|pro)clitic)?$/.test(type);
  return morphs.some(morphType) && (stems !== 1 || morphs.some(isOdd));
}

/** A cell for each of `MORPH_MARKERS`. A hyphen stands alone between morphs that have no sign of their own. */
function morphCells(morphs: SourceMorph[], isTyped: boolean): string[][] {
  return morphs.flatMap((morph, at) => {
    const { form, underlying, gloss, category } = morph;
    const cells = [
      signedForm(form, morph),
      signedForm(underlying ?? UNKNOWN, morph),
      withSigns(gloss ?? UNKNOWN, morph),
      withSigns(category ?? UNKNOWN, morph),
      (isTyped && morphType(morph)) || UNKNOWN,
    ].map(joined);
    const isTied =
      at === 0 || !withSigns('x', morphs[at - 1]).endsWith('x') || !withSigns('x', morph).startsWith('x');
    return isTied ? [cells] : [cells.map(() => '-'), cells];
  });
}

function columnOf({ text, analysis }: TextToken, isTyped: boolean): Column {
  const { morphs = [], gloss = UNKNOWN, category = UNKNOWN, guessed } = analysis ?? {};
  const cells = morphs.length > 0 ? morphCells(morphs, isTyped) : [];
  const unanalysed = /[\p{L}\p{N}\p{Co}]|[?*]{3}/u.test(text) ? UNKNOWN : '';
  const [mb, cf, ge, ps, mtype] = MORPH_MARKERS.map(
    (_, row) =>
      cells
        .map((each) => each[row].padEnd(widthOf(each)))
        .join('')
        .trimEnd() || unanalysed,
  );
  const status = !analysis ? '' : guessed ? 'guess' : 'given';
  const [wg, wps] = [gloss, category].map((cell) => (analysis ? joined(cell) : unanalysed));
  return { tx: text, mb, cf, ge, ps, mtype, wg, wps, status };
}

function* bundleLines(columns: Column[], markers: readonly (keyof Column)[]) {
  const widths = columns.map((column) => widthOf(markers.map((marker) => column[marker])));
  for (let from = 0, to = 0; from < columns.length; from = to) {
    for (let used = 0; to < columns.length && (to === from || used + widths[to] <= WIDTH); to++)
      used += widths[to];
    const shown = columns.slice(from, to);
    for (const marker of markers)
      yield field(
        marker,
        shown.map((column, at) => column[marker].padEnd(widths[from + at])).join(''),
      ).trimEnd();
    yield '';
  }
}

/** A Toolbox file's own marker, or else `\ft` for the language of the glosses and `\ft_es` for another. */
function markerOf(translation: Translation, { tagOf, glossLanguage }: InterlinearTexts): string {
  const { language = '', literal } = translation;
  if (literal) return 'lit';
  const tag = tagOf(translation);
  if (tag !== language && roleOf(language) === 'translation') return language;
  return tag === glossLanguage ? 'ft' : `ft_${tag.toLowerCase().replace(/[^a-z-]/g, '')}`;
}

function* recordLines(line: TextLine, number: string, file: InterlinearTexts) {
  const { reference = number, speaker, time, translations = [], notes = [] } = line;
  yield field('ref', reference);
  if (speaker) yield field('ELANParticipant', speaker);
  if (time) {
    yield field('ELANBegin', (time[0] / 1000).toFixed(3));
    yield field('ELANEnd', (time[1] / 1000).toFixed(3));
  }
  const tokens = line.tokens();
  const isTyped = tokens.some(({ analysis }) => needsTypes(analysis?.morphs ?? []));
  const columns = tokens.map((token) => columnOf(token, isTyped));
  yield* bundleLines(
    columns,
    MARKERS.filter((marker) => marker === 'tx' || columns.some((column) => isKnown(column[marker]))),
  );
  for (const translation of translations) yield field(markerOf(translation, file), translation.text);
  for (const note of notes) yield field('nt', note);
  if (translations.length + notes.length > 0) yield '';
}

/** A Toolbox text with a record for each line. Speakers and times have the markers that ELAN imports. */
export function* toolboxTextLines(file: InterlinearTexts): Iterable<string> {
  yield '\\_sh v3.0  400  Text';
  yield* file.about.map((line) => field('_about', line));
  yield* ['\\_words whole', ''];
  for (const { name, media = [], lines } of file.texts) {
    yield field('id', name);
    yield* media.map(({ url }) => field('ELANMediaURL', url));
    yield '';
    const digits = Math.max(3, String(lines.length).length);
    for (const [at, line] of lines.entries())
      yield* recordLines(line, String(at + 1).padStart(digits, '0'), file);
  }
}
