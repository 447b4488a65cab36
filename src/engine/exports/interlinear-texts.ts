import type { LineAnnotation, SourceWord } from '../../corpus/annotation.ts';
import type { Corpus, CorpusDocument } from '../../corpus/corpus.ts';
import { type LineWord, lineWordFinder } from '../../corpus/line-words.ts';
import { hasTimes, hasUnfitTime } from '../../formats/exports/interlinear/eaf.ts';
import { INTERLINEAR_WRITERS, type InterlinearFormat } from '../../formats/exports/interlinear/formats.ts';
import type {
  InterlinearTexts,
  Languages,
  TextLine,
  TextToken,
} from '../../formats/exports/interlinear/texts.ts';
import { Refusal } from '../../support/refusal.ts';
import { plural } from '../../support/text.ts';
import { interlinearOf } from '../browse/interlinear.ts';
import type { Session } from '../run/session.ts';
import { headwordFinder } from './headwords.ts';
import { languagesOf, translationTagger } from './languages.ts';
import { origin } from './origin.ts';

export interface TextChoice extends Partial<Languages> {
  /** The name of the one text to write. By default, all are. */
  text?: string;
}

/** Something like a word, such as `3.5` or `b2b`, or else a run of punctuation. */
const BETWEEN_WORDS =
  /[\p{L}\p{N}\p{Co}\ufffd](?:[^\s\p{Cc}]*[\p{L}\p{M}\p{N}\p{Co}\ufffd])?|[^\s\p{Cc}\p{L}\p{N}\p{Co}\ufffd]+/gu;
const NAMES_LISTED = 10;

export function runningTexts({ documents }: Corpus): CorpusDocument[] {
  const texts = documents.filter(({ lines }) => lines.length > 0);
  if (texts.length === 0) throw new Refusal('This corpus is a word list: it has no running text.');
  return texts;
}

function textsNamed(corpus: Corpus, wanted?: string): CorpusDocument[] {
  const all = runningTexts(corpus);
  const texts = wanted === undefined ? all : all.filter(({ name }) => name === wanted);
  if (texts.length > 0) return texts;
  const names = all.slice(0, NAMES_LISTED).map(({ name }) => `"${name}"`);
  const rest = all.length > NAMES_LISTED ? ` and ${all.length - NAMES_LISTED} more` : '';
  throw new Refusal(`There is no text called "${wanted}". The texts are ${names.join(', ')}${rest}.`);
}

/** The file's analyses of tokens that are no word of the corpus: those with no word in them, and those with several. */
function strays({ words: sources = [] }: LineAnnotation, words: LineWord[]) {
  const [apart, divided]: SourceWord[][] = [[], []];
  let next = 0;
  for (const source of sources) {
    while (next < words.length && words[next].end <= source.start) next++;
    const word = words.at(next);
    if (word?.source === source || !(source.morphs ?? source.gloss)) continue;
    (word && word.start < source.end ? divided : apart).push(source);
  }
  return { apart, divided };
}

/** The running text with every word's analysis, and what the user should know of the file. */
export async function interlinearTexts(session: Session, format: InterlinearFormat, choice: TextChoice) {
  const { corpus } = session.workspace;
  const documents = textsNamed(corpus, choice.text);
  const languages = languagesOf(corpus, choice);
  const wordsIn = lineWordFinder(corpus.orthography);
  const interlinear = await interlinearOf(session);
  const byWord = new Map<string, TextToken['analysis']>();

  const headwordOf = session.run.decisions && (await headwordFinder(session));

  /** The formats mark a whole word as a guess or not, so a word that is none goes without its guessed glosses. */
  function exported(word: string, source?: SourceWord): TextToken['analysis'] {
    const { origin, morphs, gloss } = interlinear.token(word, source);
    if (origin === 'guess') return { gloss, category: source?.category, morphs, guessed: true };
    const checked = morphs.map((morph) => {
      const headword = headwordOf?.(morph, origin) ?? morph.form;
      const underlying = morph.underlying ?? (headword === morph.form ? undefined : headword);
      const { form, role, type, category } = morph;
      return {
        form,
        role,
        type,
        category,
        underlying,
        gloss: morph.isGlossGuessed ? undefined : morph.gloss,
      };
    });
    return { gloss, category: source?.category, morphs: checked };
  }

  function analysisOf({ word, source }: LineWord) {
    if (source) return exported(word, source);
    if (!byWord.has(word)) byWord.set(word, exported(word));
    return byWord.get(word);
  }

  function tokensOf(line: string, annotation: LineAnnotation): TextToken[] {
    const words = wordsIn(line, annotation);
    const analysed = [
      ...words.map((word) => ({ start: word.start, end: word.end, analysis: analysisOf(word) })),
      ...strays(annotation, words).apart.map(({ start, end, ...analysis }) => ({ start, end, analysis })),
    ].sort((a, b) => a.start - b.start);
    const tokens: TextToken[] = [];
    let done = 0;
    const addUpTo = (end: number) => {
      for (const text of line.slice(done, end).match(BETWEEN_WORDS) ?? []) tokens.push({ text });
    };
    for (const { start, end, analysis } of analysed) {
      addUpTo(start);
      tokens.push({ text: line.slice(start, end), analysis });
      done = end;
    }
    addUpTo(line.length);
    return tokens;
  }

  let divided = 0;
  const texts = documents.map(({ name, source, lines, annotations }) => ({
    name,
    media: source?.media,
    lines: lines.flatMap((text, at): TextLine | [] => {
      const annotation = annotations?.[at] ?? {};
      if (annotation.words) divided += strays(annotation, wordsIn(text, annotation)).divided.length;
      return text.trim() ? { ...annotation, text, tokens: () => tokensOf(text, annotation) } : [];
    }),
  }));
  const lists = corpus.documents.filter(({ lines, words }) => lines.length === 0 && words.length > 0);
  const unfit = format === 'eaf' ? texts.flatMap(({ lines }) => lines.filter(hasUnfitTime)).length : 0;
  const notices = [
    corpus.linesCapped &&
      'The corpus had more running text than is kept, so the file stops short of its end.',
    !corpus.linesCapped &&
      !choice.text &&
      lists.length > 0 &&
      `Left out ${plural(lists.length, 'word list')}, having no running text.`,
    divided > 0 &&
      `Left out the file's analyses of ${plural(divided, 'token')} that the orthography splits into several words.`,
    unfit > 0 &&
      `Replaced the times of ${plural(unfit, 'line')}, which ELAN cannot hold: they are negative, reversed or too large.`,
  ].filter((notice) => notice !== false);
  const tagOf = translationTagger(corpus, languages.glossLanguage);
  const file: InterlinearTexts = { ...languages, texts, tagOf, about: origin(session).about };
  return { file, notices };
}

/** The texts as one file. */
export async function interlinearLines(session: Session, format: InterlinearFormat, choice: TextChoice) {
  if (!Object.hasOwn(INTERLINEAR_WRITERS, format))
    throw new Refusal(
      `There is no format "${format}". Choose ${Object.keys(INTERLINEAR_WRITERS).join(', ')}.`,
    );
  const { file, notices } = await interlinearTexts(session, format, choice);
  if (format === 'eaf' && file.texts.filter(hasTimes).length > 1)
    notices.push(
      'An ELAN file has one timeline, which these texts now share. To work in ELAN, export them one at a time.',
    );
  return { lines: INTERLINEAR_WRITERS[format].lines(file), notices };
}
