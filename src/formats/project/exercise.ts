import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { type Corpus, corpusOf } from '../../corpus/corpus.ts';
import { DEFAULT_ORTHOGRAPHY } from '../../corpus/orthography.ts';
import { LONGEST_WORD, normaliseWord } from '../../corpus/tokenise.ts';
import { Refusal } from '../../support/refusal.ts';
import { formatCount } from '../../support/text.ts';
import { viewSchema } from './view-schema.ts';

const FORMAT = 'morphlattice-exercise';
const VERSION = 1;
export const EXERCISE_EXTENSION = '.morphlattice-exercise';
/** A larger corpus belongs in a project file. */
export const MOST_BYTES = 2_000_000;

export const exerciseSchema = v.object({
  title: v.string(),
  introduction: v.string(),
  /** A sample's id. It is used instead of `words`. */
  sample: v.optional(v.string()),
  words: v.optional(v.string(), ''),
  view: v.object({ ...viewSchema.entries, hidesCuts: v.optional(v.boolean()) }),
  questions: v.array(v.object({ question: v.string(), answer: v.string() })),
});

/** All its text is the teacher's, and is only ever shown as text. */
export type Exercise = v.InferOutput<typeof exerciseSchema>;

/** In a problem set, capitals, apostrophes, digits and colons may all be letters, so words are kept as typed. */
const AS_TYPED = { ...DEFAULT_ORTHOGRAPHY, keepCase: true };

export const wordsOf = (typed: string): string[] =>
  typed
    .split(/[\s,;،、，]+/)
    .map((word) => normaliseWord(word, AS_TYPED))
    .filter((word) => word !== '');

export const corpusOfExercise = ({ title, words }: Exercise): Corpus => ({
  ...corpusOf(wordsOf(words), title),
  orthography: AS_TYPED,
});

const isBlank = (text: string) => text.trim() === '';

/** Without what a student never sees: empty questions, unused words and the settings of other methods. */
function trimmed({ view, questions, ...exercise }: Exercise) {
  return {
    ...{ format: FORMAT, version: VERSION, ...exercise },
    words: exercise.sample === undefined ? exercise.words : undefined,
    view: { ...view, settings: { [view.method]: view.settings[view.method] } },
    questions: questions.filter(({ question, answer }) => !isBlank(question + answer)),
  };
}

export const writeExercise = (exercise: Exercise): string =>
  `${JSON.stringify(trimmed(exercise), null, 2)}\n`;

/** Why it cannot be set yet. */
export function faultOf(exercise: Exercise): string | undefined {
  const words = exercise.sample === undefined ? wordsOf(exercise.words) : undefined;
  const unasked = exercise.questions.findIndex(
    ({ question, answer }) => isBlank(question) && !isBlank(answer),
  );
  if (isBlank(exercise.title)) return 'It needs a title.';
  if (words?.length === 0) return 'It needs some words, or a sample.';
  if (words?.some(({ length }) => length > LONGEST_WORD))
    return `One of its words is longer than ${LONGEST_WORD} characters.`;
  if (unasked >= 0) return `Answer ${unasked + 1} has no question.`;
  if (strToU8(writeExercise(exercise)).length > MOST_BYTES) return TOO_LARGE;
  return undefined;
}

export const TOO_LARGE = `An exercise holds at most ${formatCount(MOST_BYTES / 1e6)} MB. Send a larger corpus as a project file.`;

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** `source` names the file or the link in a refusal. Its method and settings are still to be mended. */
export function readExercise(json: string, source: string): Exercise {
  const value = parsed(json);
  if (!v.is(v.object({ format: v.literal(FORMAT), version: v.number() }), value))
    throw new Refusal(`${source} is not a Morphlattice exercise, or is not whole.`);
  if (value.version > VERSION)
    throw new Refusal(`${source} was made by a newer Morphlattice. Update this one to open it.`);
  const { success, output, issues } = v.safeParse(exerciseSchema, value);
  if (!success) throw new Refusal(`${source} is damaged at “${v.getDotPath(issues[0])}”.`);
  const fault = faultOf(output);
  if (fault) throw new Refusal(`${source} cannot be used. ${fault}`);
  return output;
}

/** Deflated, in the base 64 that needs no escaping in a link. */
export function packExercise(exercise: Exercise): string {
  const bytes = deflateSync(strToU8(JSON.stringify(trimmed(exercise))));
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unpackExercise(packed: string): Exercise {
  let json: string;
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    // The buffer is fixed, so a small link cannot unpack to a huge text.
    json = strFromU8(inflateSync(bytes, { out: new Uint8Array(MOST_BYTES) }));
  } catch {
    throw new Refusal(
      'This exercise’s link is not whole. Mail and chat programs may cut a long link: copy all of it, or ask for the exercise’s file.',
    );
  }
  return readExercise(json, 'This link');
}
