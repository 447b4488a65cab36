import { plural } from '../../support/text.ts';
import type { Context } from '../method.ts';
import type { Model } from '../model.ts';
import { mention, say } from '../phrase.ts';
import { placesIn, UNCUT } from '../shared/cuts.ts';
import { fromCuts } from '../shared/from-cuts.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import { termsOf } from '../sided-terms.ts';
import { wordLengths } from '../tested.ts';
import type { TruncateSettings } from './parameters.ts';

/** Moon et al. 2009, §6.2. */
export async function learn({ vocabulary, task }: Context, settings: TruncateSettings): Promise<Model> {
  const length = settings['stem-length'];
  const cut = [[length]];
  const truncated = fromCuts(vocabulary, { analyse: (word) => (word.length > length ? cut : UNCUT) });
  const rule = `Every stem has ${plural(length, 'letter')}`;
  const model: Model = {
    ...truncated,
    stages: [
      { name: 'Stems', count: (await truncated.clusters(task)).length },
      { name: 'Paradigms', count: (await truncated.paradigms(task)).length },
    ],
    notices: [],
    tested: () =>
      Promise.resolve([
        {
          parameter: 'stem-length',
          caption: 'words are longer, and so cut',
          values: wordLengths(vocabulary),
          needs: '>',
          threshold: length,
        },
      ]),
    explain: (word) =>
      placesIn(word).map((at) => {
        const stem = mention.letters(word.slice(0, at));
        const text = at === length ? say`${rule}, as ${stem} has.` : say`${rule}, but ${stem} has ${at}.`;
        return { at, cut: at === length, reasons: [{ text }] };
      }),
  };
  return withWalkthrough(vocabulary, model, {
    learning: () => [],
    cutting: `Nothing is learnt. ${rule}, and the rest of the word is its ${termsOf({ vocabulary }).affix}.`,
    clustering: 'Words with the same stem form a cluster. A method that learns should do better than this.',
  });
}
