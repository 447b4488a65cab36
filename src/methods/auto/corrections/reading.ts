import { aroundStems, recut, withSpans } from '../../../grammar/recut.ts';
import type { Role, RoledMorph } from '../../../grammar/role.ts';
import type { Cuts, Label } from '../../model.ts';
import { morphsOf } from '../../shared/cuts.ts';
import { cutsFrom, type Judged } from '../confidences.ts';
import type { Frame } from '../frames.ts';

/** Corrections are compared with the analyses at this confidence, so that they do not depend on the slider. */
export const USUAL = 50;

/** A word's confidences, with the roles of its morphs at the usual confidence. */
export interface Reading extends Judged {
  roles: readonly Role[];
}

/** The analyses on which a correction is made. */
export interface Current {
  words: readonly string[];
  /** These words keep their analyses, and speak for or against a change in others. */
  labels: ReadonlyMap<string, Label>;
  judge(id: number): Judged;
  read(word: string): Reading;
  /** The likeliest roles for a word with other cuts, whose stems lie in `frame`. */
  rolesFor(word: string, cuts: Cuts, frame: Frame): readonly Role[];
  /** The lexeme's stem in a word whose morphs have changed. */
  frameFor(word: string, morphs: readonly RoledMorph[], old: Reading): Frame;
}

/** The word's edges count as cuts. */
export const isCutAt = ({ percents }: Judged, at: number): boolean =>
  at === 0 || at === percents.length + 1 || percents[at - 1] >= USUAL;

export const morphsIn = (word: string, { percents, roles }: Reading): RoledMorph[] =>
  morphsOf(word, cutsFrom(percents, USUAL)).map((form, at) => ({ form, role: roles[at] }));

/** For each letter, `1` if it is in a stem and `0` if not. */
export const stemLetters = (morphs: readonly RoledMorph[]): string =>
  morphs.map(({ form, role }) => (role === 'stem' ? '1' : '0').repeat(form.length)).join('');

/** The same morphs, of which those that begin with a `1` in `letters` are stems. Unchanged if none would be. */
export function withStems(morphs: RoledMorph[], letters: string): RoledMorph[] {
  const isStem = withSpans(morphs).map(({ from }) => letters[from] === '1');
  const forms = morphs.map(({ form }) => form);
  return isStem.includes(true) ? aroundStems(forms, (at) => isStem[at]) : morphs;
}

/** The roles at another confidence. */
export const rolesAt = (word: string, reading: Reading, percent: number): readonly Role[] =>
  percent === USUAL
    ? reading.roles
    : recut(morphsIn(word, reading), cutsFrom(reading.percents, percent)).map(({ role }) => role);
