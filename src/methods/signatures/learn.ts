import { hasRightLink } from '../../lattice/cic.ts';
import { EVERY_WORD, type Lattice } from '../../lattice/lattice.ts';
import { type Task, inBatches } from '../../support/task.ts';
import { plural } from '../../support/text.ts';
import type { Context } from '../method.ts';
import type { Model, Paradigm } from '../model.ts';
import { say } from '../phrase.ts';
import { fromParadigms } from '../shared/from-paradigms.ts';
import { learningLattice } from '../shared/learning-lattice.ts';
import { bestSetFirst, droppedAt, groupBySuffixSet, paradigmOfSets } from '../shared/suffix-sets.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import type { SignatureSettings } from './parameters.ts';
import { testedBy } from './tested.ts';
import { walkthroughParts } from './walkthrough.ts';

const ENOUGH_STEMS = 'Enough stems';

/** A stem is all that two of its words have in common, so its suffixes cannot all begin alike. */
async function findSignatures(lattice: Lattice, shortestStem: number, longestSuffix: number, task: Task) {
  const { words } = lattice.vocabulary;
  const { suffixes, suffixesStart } = lattice.incidence;
  function shortSuffixesOf(stem: number): number[] {
    const short: number[] = [];
    if (lattice.stemLength(stem) < shortestStem) return short;
    for (let pair = suffixesStart[stem]; pair < suffixesStart[stem + 1]; pair++) {
      const length = words[lattice.wordOf(pair)].length - lattice.stemLength(stem);
      if (length <= longestSuffix) short.push(suffixes[pair]);
    }
    return short.length < 2 || hasRightLink(lattice, short) ? [] : short;
  }
  const { sets } = await groupBySuffixSet(lattice, shortSuffixesOf, task);
  sets.sort(bestSetFirst);
  const signatures: Paradigm[] = [];
  const describe = (from: number, to: number) => {
    for (const set of sets.slice(from, to)) signatures.push(paradigmOfSets(lattice, [set]));
  };
  await inBatches(task, 'Listing signatures', sets.length, describe, 64);
  return signatures;
}

export async function learn(context: Context, settings: SignatureSettings): Promise<Model> {
  const { vocabulary, task, stage } = context;
  const { 'shortest-stem': shortestStem, 'longest-affix': longestSuffix, 'fewest-stems': fewest } = settings;
  const lattice = await learningLattice(context, EVERY_WORD);
  const all = await stage('signatures', [shortestStem, longestSuffix], () =>
    findSignatures(lattice, shortestStem, longestSuffix, task),
  );
  const kept = all.filter(({ stemCount }) => stemCount >= fewest);
  const drop = (signature: Paradigm): Paradigm => ({
    ...signature,
    dropped: droppedAt(
      ENOUGH_STEMS,
      () => say`It has ${plural(signature.stemCount, 'stem')}, and a signature needs ${fewest}.`,
    ),
  });
  const model: Model = {
    ...fromParadigms(vocabulary, kept, {
      dropped: () => all.filter(({ stemCount }) => stemCount < fewest).map(drop),
    }),
    stages: [
      { name: 'Signatures', count: all.length, caption: 'signatures' },
      { name: ENOUGH_STEMS, count: kept.length, caption: 'left after dropping those with too few stems' },
    ],
    notices:
      kept.length > 0 ? [] : [say`No signature survives. Lower the fewest stems or the shortest stem.`],
    lattice,
    tested: (task) => testedBy(lattice, all, settings, task),
  };
  return withWalkthrough(vocabulary, model, walkthroughParts(model, lattice, settings));
}
