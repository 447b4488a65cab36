import type { Flaw } from '../corpus/tokenise.ts';
import type { Format, ReadOptions } from './read-options.ts';

export type SetAsideReason =
  | Flaw
  | 'no-word'
  | 'no-count'
  | 'zero-count'
  | 'heading'
  | 'markup'
  | 'malformed'
  | 'note'
  | 'code'
  | 'address'
  | 'affix';

export const REASONS: Record<SetAsideReason, string> = {
  digits: 'has digits',
  'no-letters': 'has no letters',
  'too-long': 'too long to be a word',
  'bad-bytes': 'has bytes that could not be decoded',
  'several-words': 'more than one word',
  'no-word': 'no word',
  'no-count': 'no whole-number count',
  'zero-count': 'a count of zero',
  heading: 'a title, heading or comment',
  markup: 'markup',
  malformed: 'does not fit the format',
  note: 'a note, or other text that is not the main text',
  code: 'a code for a pause, a noise or unclear speech',
  address: 'a web or e-mail address',
  affix: 'an affix, not a word',
};

/** The lines and tokens that were left out for one reason. */
export interface SetAside {
  reason: SetAsideReason;
  count: number;
  /** The first 10,000. */
  entries: { file: string; line: number; text: string }[];
}

/** A part of a file that could be read instead: what the option of this name may be set to. */
export interface ReadChoice {
  option: 'column' | 'countColumn' | 'sheet' | 'marker' | 'tiers' | 'writingSystem' | 'language';
  available: { value: string; label: string; sample: string }[];
  chosen: string[];
}

export interface FileReport {
  name: string;
  format: Format;
  /** Absent for Word and Excel files, where there is nothing to choose. */
  encoding?: string;
  choices: ReadChoice[];
}

/** Another way to read the files, and the options that choose it. */
export interface Answer {
  /** An imperative, such as "Use column 3 as counts". */
  label: string;
  options: ReadOptions;
}

/** A doubt about the reading that was taken. */
export interface Question {
  /** It is among the report's warnings too. */
  text: string;
  answers: Answer[];
}

/** What was changed or passed over as a matter of course. */
export interface Note {
  text: string;
  /** The option that chooses otherwise. */
  option?: keyof ReadOptions;
}

/** How a corpus was read. */
export interface ReadReport {
  files: FileReport[];
  tokens: number;
  /** In the order of the source. */
  firstWords: string[];
  setAside: SetAside[];
  warnings: string[];
  questions: Question[];
  notes: Note[];
}
