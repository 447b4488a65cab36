import type { Lattice } from '../../lattice/lattice.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Paradigm } from '../model.ts';
import { termsOf } from '../sided-terms.ts';
import type { Tested } from '../tested.ts';
import type { SignatureSettings } from './parameters.ts';

/** Only a stem with two affixes can have a signature, so only such stems and their affixes are counted. */
export async function testedBy(
  lattice: Lattice,
  signatures: Paradigm[],
  settings: SignatureSettings,
  task: Task,
): Promise<Tested[]> {
  const { suffixes, suffixesStart } = lattice.incidence;
  const stemLengths: number[] = [];
  const suffixLengths = new Map<number, number>();
  await inBatches(task, 'Measuring stems', lattice.stemCount, (from, to) => {
    for (let stem = from; stem < to; stem++) {
      if (suffixesStart[stem + 1] - suffixesStart[stem] < 2) continue;
      const length = lattice.stemLength(stem);
      stemLengths.push(length);
      if (length < settings['shortest-stem']) continue;
      for (let pair = suffixesStart[stem]; pair < suffixesStart[stem + 1]; pair++)
        suffixLengths.set(suffixes[pair], lattice.vocabulary.words[lattice.wordOf(pair)].length - length);
    }
  });
  const test = (
    parameter: 'shortest-stem' | 'longest-affix' | 'fewest-stems',
    items: string,
    needs: Tested['needs'],
    values: number[],
  ): Tested => ({ parameter, caption: `${items} pass`, values, needs, threshold: settings[parameter] });
  return [
    test('shortest-stem', 'stems', '≥', stemLengths),
    test('longest-affix', termsOf(lattice).affixes, '≤', [...suffixLengths.values()]),
    test(
      'fewest-stems',
      'signatures',
      '≥',
      signatures.map(({ stemCount }) => stemCount),
    ),
  ];
}
