import { StringIds } from '../corpus/string-ids.ts';
import { inBatches, type Task } from '../support/task.ts';
import { formOfUnit, unitOf } from './inventory.ts';
import type { Letters, Surroundings } from './letters.ts';
import type { MorphTable } from './morph-table.ts';
import { STEM } from './role.ts';
import { addTo, type Tally } from './tallies.ts';

/** Affixes are described by the most frequent words. */
const WORDS_READ = 60_000;
const MOST_AFFIXES = 600;
const FEWEST_WORDS = 3;
/** The hosts of an affix whose spelling and whose other affixes are looked at. */
const HOSTS_KEPT = 200;

const [NOTHING, A_STEM] = [-1, -2];
const STAGE = 'Comparing affixes';

/** Where one form of an affix is used. A host is what the affix is attached to: the stem and any affixes between. */
export interface AffixUsage {
  unit: number;
  role: number;
  /** From the stem outwards. */
  letters: readonly number[];
  words: number;
  /** One for each host. */
  surroundings: Surroundings[];
  /** Those of the hosts that are bare stems. */
  besideStems: Surroundings[];
  hosts: Set<number>;
  /** The shapes of the morphs next to it, and of those that its hosts take instead of it. */
  inner: Tally;
  outer: Tally;
  rivals: Tally;
}

/** The usage of the commonest affix forms, commonest first. */
export async function affixUsages(table: MorphTable, letters: Letters, task: Task): Promise<AffixUsage[]> {
  const { starts, forms, roles } = table;
  const wordCount = Math.min(table.wordCount, WORDS_READ);
  const counts = new Int32Array(3 * table.texts.strings.length);
  const common: number[] = [];
  for (let at = 0; at < starts[wordCount]; at++)
    if (roles[at] !== STEM && ++counts[unitOf(forms[at], roles[at])] === FEWEST_WORDS)
      common.push(unitOf(forms[at], roles[at]));
  common.sort((a, b) => counts[b] - counts[a] || a - b);

  // A shape is a form without regard to which vowels it has. It stands in for the morpheme, which is not yet known.
  const shapeIds = new StringIds();
  const indexOf = new Int16Array(counts.length).fill(-1);
  const shapes: number[] = [];
  const usages = common.slice(0, MOST_AFFIXES).map((unit, index): AffixUsage => {
    const [role, spelt] = [unit % 3, letters.of(formOfUnit(unit))];
    indexOf[unit] = index;
    shapes.push(shapeIds.add(spelt.map((letter) => (letters.isVowel(letter) ? 0 : letter)).join()));
    return {
      unit,
      role,
      words: counts[unit],
      letters: role > STEM ? spelt : spelt.toReversed(),
      surroundings: [],
      besideStems: [],
      hosts: new Set(),
      inner: new Map(),
      outer: new Map(),
      rivals: new Map(),
    };
  });
  const shapeAt = (at: number, from: number, to: number) =>
    at < from || at >= to
      ? NOTHING
      : roles[at] === STEM
        ? A_STEM
        : shapes[indexOf[unitOf(forms[at], roles[at])]];

  const affixesOf = new Map<number, number[]>();
  function visit(from: number, stem: number, to: number, outward: 1 | -1) {
    // A host is known by a hash of its forms, small enough to stay an integer in a Map.
    let host = (2 * forms[stem] + Number(outward > 0)) & 0x3fffffff;
    for (let at = stem + outward; at >= from && at < to && roles[at] === STEM + outward; at += outward) {
      const index = indexOf[unitOf(forms[at], roles[at])];
      if (index >= 0) {
        const usage = usages[index];
        const outer = shapeAt(at + outward, from, to);
        if (outer !== undefined) addTo(usage.outer, outer);
        const known = affixesOf.get(host);
        if (!known?.includes(index)) {
          if (known) known.push(index);
          else affixesOf.set(host, [index]);
          if (usage.hosts.add(host).size <= HOSTS_KEPT) {
            const around = letters.around(forms, from, at, to, -outward);
            usage.surroundings.push(around);
            if (at === stem + outward) usage.besideStems.push(around);
            const inner = shapeAt(at - outward, from, to);
            if (inner !== undefined) addTo(usage.inner, inner);
          }
        }
      }
      host =
        (Math.imul(host ^ (host >>> 15), 0x2c1b3c6d) + Math.imul(forms[at] + 1, 0x297a2d39)) & 0x3fffffff;
    }
  }
  await inBatches(task, STAGE, wordCount, (first, end) => {
    for (let word = first; word < end; word++) {
      for (let at = starts[word]; at < starts[word + 1]; at++) {
        if (roles[at] !== STEM) continue;
        visit(starts[word], at, starts[word + 1], 1);
        visit(starts[word], at, starts[word + 1], -1);
      }
    }
  });
  const tallyRivals = (index: number) => {
    const { hosts, rivals } = usages[index];
    let left = HOSTS_KEPT;
    for (const host of hosts) {
      if (left-- === 0) break;
      const others = affixesOf.get(host) ?? [];
      for (const other of others) if (other !== index) addTo(rivals, shapes[other], 1 / others.length);
    }
  };
  await inBatches(task, STAGE, usages.length, tallyRivals, 1);
  return usages;
}
