import { plural } from '../../support/text.ts';
import type { Context } from '../method.ts';
import type { Model } from '../model.ts';
import { mention, say } from '../phrase.ts';
import { placesIn, UNCUT } from '../shared/cuts.ts';
import { fromCuts } from '../shared/from-cuts.ts';
import type { TruncateSettings } from './parameters.ts';

/** Moon et al. 2009, §6.2. */
export async function learn({ vocabulary, task }: Context, settings: TruncateSettings): Promise<Model> {
  const length = settings['stem-length'];
  const cut = [[length]];
  const model = fromCuts(vocabulary, { analyse: (word) => (word.length > length ? cut : UNCUT) });
  const rule = `Every stem has ${plural(length, 'letter')}`;
  return {
    ...model,
    stages: [
      { name: 'Stems', count: (await model.clusters(task)).length },
      { name: 'Paradigms', count: (await model.paradigms(task)).length },
    ],
    notices: [],
    explain: (word) =>
      placesIn(word).map((at) => {
        const stem = mention.letters(word.slice(0, at));
        const text = at === length ? say`${rule}, as ${stem} has.` : say`${rule}, but ${stem} has ${at}.`;
        return { at, cut: at === length, reasons: [{ text }] };
      }),
  };
}
