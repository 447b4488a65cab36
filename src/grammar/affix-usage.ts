import { StringIds } from '../corpus/string-ids.ts';
import { ranked } from '../support/collections.ts';
import { inBatches, type Task } from '../support/task.ts';
import { hashOfStem, hashWithAffix, Hosts } from './hosts.ts';
import { formOfUnit, unitOf } from './inventory.ts';
import type { Letters, Surroundings } from './letters.ts';
import type { MorphTable } from './morph-table.ts';
import { STEM } from './role.ts';
import { Tallier, type Tally } from './tallies.ts';

/** Affixes are described by the most frequent words. */
const WORDS_READ = 60_000;
const MOST_AFFIXES = 600;
const FEWEST_WORDS = 3;
/** The hosts of an affix whose spelling and whose other affixes are looked at. */
const HOSTS_KEPT = 200;

/** Shapes that no affix has. */
const [NOTHING, A_STEM, TOO_RARE] = [MOST_AFFIXES, MOST_AFFIXES + 1, MOST_AFFIXES + 2];
const itself = (shape: number) => shape;
const STAGE = 'Comparing affixes';

/** Where one form of an affix is used. A host is what the affix is attached to: the stem and any affixes between. */
export interface AffixUsage {
  /** Its place among the commonest forms. */
  rank: number;
  unit: number;
  role: number;
  /** From the stem outwards. */
  letters: readonly number[];
  words: number;
  /** One for each host. */
  surroundings: Surroundings[];
  /** Those of the hosts that are bare stems. */
  besideStems: Surroundings[];
  /** Their numbers, ascending. */
  hosts: Int32Array;
  /** The shapes of the morphs next to it, and of those that its hosts take instead of it. */
  inner: Tally;
  outer: Tally;
  rivals: Tally;
}

/** What is gathered of one form, in the order of the words. */
interface Uses {
  hosts: number[];
  surroundings: Surroundings[];
  besideStems: Surroundings[];
  innerShapes: number[];
  outerShapes: number[];
}

/** By unit: its uses as an affix among the first morphs of a table. */
function countAffixes({ forms, roles, texts }: MorphTable, morphs: number): Int32Array {
  const counts = new Int32Array(3 * texts.strings.length);
  for (let at = 0; at < morphs; at++) if (roles[at] !== STEM) counts[unitOf(forms[at], roles[at])]++;
  return counts;
}

/** The usage of the commonest affix forms, commonest first. */
export async function affixUsages(table: MorphTable, letters: Letters, task: Task): Promise<AffixUsage[]> {
  const { starts, forms, roles } = table;
  const wordCount = Math.min(table.wordCount, WORDS_READ);
  const counts = countAffixes(table, starts[wordCount]);
  const units = [...ranked(counts).subarray(0, MOST_AFFIXES)].filter((unit) => counts[unit] >= FEWEST_WORDS);
  const rankOf = new Int16Array(counts.length).fill(-1);
  units.forEach((unit, rank) => (rankOf[unit] = rank));

  // A shape is a form without regard to which vowels it has. It stands in for the morpheme, which is not yet known.
  const shapeIds = new StringIds();
  const shapes = Int16Array.from(units, (unit) =>
    shapeIds.add(
      letters
        .of(formOfUnit(unit))
        .map((letter) => (letters.isVowel(letter) ? 0 : letter))
        .join(),
    ),
  );
  function shapeAt(at: number, from: number, to: number): number {
    if (at < from || at >= to) return NOTHING;
    if (roles[at] === STEM) return A_STEM;
    const rank = rankOf[unitOf(forms[at], roles[at])];
    return rank < 0 ? TOO_RARE : shapes[rank];
  }

  const hosts = new Hosts(starts[wordCount]);
  const gathered = units.map((): Uses => ({
    hosts: [],
    surroundings: [],
    besideStems: [],
    innerShapes: [],
    outerShapes: [],
  }));
  function visit(from: number, stem: number, to: number, outward: number) {
    let hash = hashOfStem(forms[stem], outward);
    for (let at = stem + outward; at >= from && at < to && roles[at] === STEM + outward; at += outward) {
      const rank = rankOf[unitOf(forms[at], roles[at])];
      if (rank >= 0) {
        const uses = gathered[rank];
        uses.outerShapes.push(shapeAt(at + outward, from, to));
        const host = hosts.add(hash, rank);
        if (host > 0 && uses.hosts.push(host) <= HOSTS_KEPT) {
          const around = letters.around(forms, from, at, to, -outward);
          uses.surroundings.push(around);
          if (at === stem + outward) uses.besideStems.push(around);
          uses.innerShapes.push(shapeAt(at - outward, from, to));
        }
      }
      hash = hashWithAffix(hash, forms[at]);
    }
  }
  await inBatches(task, STAGE, wordCount, (first, end) => {
    for (let word = first; word < end; word++) {
      for (let at = starts[word]; at < starts[word + 1]; at++) {
        if (roles[at] !== STEM) continue;
        for (let outward = 1; outward >= -1; outward -= 2) visit(starts[word], at, starts[word + 1], outward);
      }
    }
  });

  const tallier = new Tallier();
  function tallyShapes(met: readonly number[]): Tally {
    const tally = tallier.of(met, itself);
    tally.delete(TOO_RARE);
    return tally;
  }
  function tallyRivals(rank: number): Tally {
    const own = gathered[rank].hosts;
    for (let at = 0; at < own.length && at < HOSTS_KEPT; at++) {
      const weight = 1 / hosts.affixCount(own[at]);
      for (let link = own[at]; link > 0; link = hosts.next[link])
        if (hosts.affixes[link] !== rank) tallier.add(shapes[hosts.affixes[link]], weight);
    }
    return tallier.take();
  }
  return units.map((unit, rank) => {
    const uses = gathered[rank];
    const [role, spelt] = [unit % 3, letters.of(formOfUnit(unit))];
    return {
      rank,
      unit,
      role,
      words: counts[unit],
      letters: role > STEM ? spelt : spelt.toReversed(),
      surroundings: uses.surroundings,
      besideStems: uses.besideStems,
      hosts: new Int32Array(uses.hosts).sort(),
      inner: tallyShapes(uses.innerShapes),
      outer: tallyShapes(uses.outerShapes),
      rivals: tallyRivals(rank),
    };
  });
}
