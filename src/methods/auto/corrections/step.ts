import { append } from '../../../support/collections.ts';
import { inBatches, type Task } from '../../../support/task.ts';
import type { Label } from '../../model.ts';
import { analogyOf } from './analogy.ts';
import type { LikePlace } from './like-places.ts';
import type { Current, Reading } from './reading.ts';

/** One correction changes at most this share of the words, the corrected word among them. */
export const MOST_CHANGED = 0.025;
/**
 * Each changed word counts by the share of its cuts that change, and together they may count as this share of all the
 * words. So a correction that is wrong for all of them costs under half a point of boundary F1.
 */
const MOST_AT_STAKE = 0.004;
/** In a small corpus that is too few words to learn anything. `MOST_CHANGED` holds there too. */
const LEAST_AT_STAKE = 5;
const STAGE = 'Learning from your correction';

/** What one correction did. */
export interface Step {
  changed: Map<string, Reading>;
  /** How many more words it would have changed, but for the limits. */
  heldBack: number;
  /** Does the same to a word that the corpus lacks. */
  revise(word: string, reading: Reading): Reading;
}

/** The places of one site change together or not at all, by their mean log odds. */
function averageBySite(places: readonly LikePlace[]): void {
  const sites = new Map<string, LikePlace[]>();
  for (const place of places) if (place.site) append(sites, place.model + place.site, place);
  for (const members of sites.values()) {
    const mean = members.reduce((sum, { logOdds }) => sum + logOdds, 0) / members.length;
    for (const member of members) member.logOdds = mean;
  }
}

const isLikely = ({ logOdds }: { logOdds: number }) => logOdds > 0;

/** Carries a correction over to the words most like it. Nothing is trained, and no other word is weighed again. */
export async function stepFor(current: Current, word: string, label: Label, task: Task): Promise<Step> {
  const { words, labels, judge, read } = current;
  const analogy = analogyOf(current, word, label);
  const found: { text: string; places: LikePlace[]; ofRoles: number }[] = [];
  await inBatches(task, STAGE, words.length, (from, to) => {
    for (let id = from; id < to; id++) {
      const text = words[id];
      const places = analogy.placesIn(text, () => judge(id));
      const ofRoles = analogy.ofRoles(text, read);
      if ((places.length > 0 || ofRoles > 0) && text !== word && !labels.has(text))
        found.push({ text, places, ofRoles });
    }
  });
  averageBySite(found.flatMap(({ places }) => places));
  const likely = found
    .map(({ text, places, ofRoles }) => ({
      text,
      places,
      logOdds: places.reduce((most, { logOdds }) => Math.max(most, logOdds), ofRoles),
    }))
    .filter(isLikely)
    .sort((a, b) => b.logOdds - a.logOdds);

  const changed = new Map([[word, analogy.after]]);
  let stake = Math.max(LEAST_AT_STAKE, MOST_AT_STAKE * words.length);
  for (const { text, places } of likely) {
    const [before, flips] = [read(text), places.filter(isLikely)];
    const after = analogy.revised(text, before, flips);
    stake -= Math.max(1, flips.length) / Math.max(1, before.roles.length - 1, after.roles.length - 1);
    if (stake < 0 || changed.size + 1 > MOST_CHANGED * words.length) break;
    changed.set(text, after);
  }
  return {
    changed,
    heldBack: likely.length + 1 - changed.size,
    revise: reviser(analogy),
  };
}

/** Outside `stepFor`, so that a kept step does not keep all its candidates. */
const reviser =
  (analogy: ReturnType<typeof analogyOf>): Step['revise'] =>
  (word, reading) => {
    const flips = analogy.placesIn(word, () => reading).filter(isLikely);
    const changes = flips.length > 0 || analogy.ofRoles(word, () => reading) > 0;
    return changes ? analogy.revised(word, reading, flips) : reading;
  };
