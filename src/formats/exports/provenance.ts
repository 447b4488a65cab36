import type { Orthography } from '../../corpus/orthography.ts';
import type { Settings } from '../../methods/parameters.ts';
import { plural } from '../../support/text.ts';

/** What made an export. */
export interface Provenance {
  version: string;
  corpus: string;
  types: number;
  orthography: Orthography;
  /** One, except for a plot that compares several. */
  runs: { method: string; settings: Settings }[];
  /** How many of the user's decisions were laid over the result. */
  decisions: number;
  /** How many words took their analysis from the user's files. */
  labelled?: number;
}

/** A user's text, safe in a format where a line break would start something new. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

const shellWord = (text: string) => (/^[\w.-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

function flag([name, value]: [string, Settings[string]]): string {
  if (typeof value === 'boolean') return value ? `--${name}` : `--no-${name}`;
  return `--${name} ${shellWord(String(value))}`;
}

function readingFlags({ locale, keepCase, wordChars, splitChars, letters }: Orthography): Settings {
  const flags = {
    locale,
    'keep-case': keepCase,
    'word-chars': wordChars,
    'split-chars': splitChars,
    letters: letters.join(' '),
  };
  return Object.fromEntries(Object.entries(flags).filter(([, value]) => value));
}

/** The settings are written as flags, so that the command line can repeat the run. */
export function provenanceLines(provenance: Provenance): string[] {
  const { version, corpus, types, orthography, runs, decisions, labelled } = provenance;
  const flags = runs.map(({ method, settings }) =>
    Object.entries({ method, ...settings, ...readingFlags(orthography) }).map(flag),
  );
  return [
    `Made with Morphlattice ${version}`,
    `Corpus: ${corpus} (${plural(types, 'word')})`,
    ...flags.map((ofRun) => `Settings: ${ofRun.join(' ')}`),
    ...(labelled ? [`Annotations: ${plural(labelled, 'word')} as analysed in the user's files`] : []),
    ...(decisions > 0
      ? [`Edited: ${plural(decisions, 'decision')} by the user, kept in the project file`]
      : []),
  ].map(oneLine);
}
