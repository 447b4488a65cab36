import { recut } from '../../../grammar/recut.ts';
import { stemSpan } from '../../../grammar/role.ts';
import { exp } from '../../../support/arithmetic.ts';
import type { Label } from '../../model.ts';
import { morphsOf, placesIn } from '../../shared/cuts.ts';
import { LONGEST_WORD } from '../assembly/layout.ts';
import { cutsFrom, type Judged } from '../confidences.ts';
import { widened } from '../word-roles.ts';
import { type LikePlace, likePlaces } from './like-places.ts';
import { recutLike, roleEditOf } from './like-roles.ts';
import { type Current, isCutAt, morphsIn, type Reading, stemLetters, USUAL } from './reading.ts';

/** Ranks a change of roles alone among changes of cuts. */
const LOG_ODDS_PER_LETTER = 0.25;

/** A word as its label has it. */
export function correctedReading(
  { rolesFor, frameFor }: Current,
  word: string,
  before: Reading,
  label: Label,
): Reading {
  const { cuts } = label;
  const old = morphsIn(word, before);
  const [from, to] = stemSpan(old);
  const splitsStem =
    word.length <= LONGEST_WORD && cuts.some((at) => at > from && at < to && !isCutAt(before, at));
  const roles =
    label.roles ??
    (splitsStem
      ? rolesFor(word, cuts, widened([from, to], cuts, word.length))
      : recut(old, cuts).map(({ role }) => role));
  const morphs = morphsOf(word, cuts).map((form, at) => ({ form, role: roles[at] }));
  return {
    percents: before.percents.map((_, index) => (cuts.includes(index + 1) ? 100 : 0)),
    frame: frameFor(word, morphs, before),
    roles,
  };
}

function flipped({ percents }: Judged, flips: readonly LikePlace[]): Uint8Array {
  const made = percents.slice();
  for (const { at, logOdds } of flips) {
    const sure = Math.min(99, Math.max(USUAL + 1, Math.round(100 / (1 + exp(-logOdds)))));
    made[at - 1] = percents[at - 1] >= USUAL ? 100 - sure : sure;
  }
  return made;
}

/** What a correction says of other words. */
export function analogyOf(current: Current, word: string, label: Label) {
  // The result is kept with its step, so no closure here may hold `current`.
  const { frameFor } = current;
  const before = current.read(word);
  const after = correctedReading(current, word, before, label);
  const edited = placesIn(word).filter((at) => isCutAt(before, at) !== isCutAt(after, at));
  const finders: ReturnType<typeof likePlaces>[] = [];
  for (const at of edited) finders.push(likePlaces({ word, at, before, after }, current.labels));
  const stems = stemLetters(morphsIn(word, after));
  const added = edited.filter((at) => isCutAt(after, at)).map((at) => ({ at, model: at }));
  const roleEdit = roleEditOf(
    recutLike(morphsIn(word, before), label.cuts, added, stems),
    morphsIn(word, after),
  );
  return {
    after,
    placesIn(text: string, judge: () => Judged): LikePlace[] {
      const found: LikePlace[] = [];
      for (const find of finders) find(text, judge, found);
      return found;
    },
    /** The log odds that a word's roles should change, where its cuts do not. */
    ofRoles(text: string, read: (word: string) => Reading): number {
      const recast =
        roleEdit && text.includes(roleEdit.letters) && roleEdit.applyTo(text, morphsIn(text, read(text)));
      return recast ? LOG_ODDS_PER_LETTER * recast.shared : 0;
    },
    revised(text: string, reading: Reading, flips: readonly LikePlace[]): Reading {
      const percents = flipped(reading, flips);
      const newCuts = flips.filter(({ at }) => !isCutAt(reading, at));
      const cut = recutLike(morphsIn(text, reading), cutsFrom(percents, USUAL), newCuts, stems);
      const morphs = roleEdit?.applyTo(text, cut)?.morphs ?? cut;
      return { percents, frame: frameFor(text, morphs, reading), roles: morphs.map(({ role }) => role) };
    },
  };
}
