import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { formatCount, plural } from '../../support/text.ts';
import { learningSample } from '../auto/sample.ts';
import type { Context } from '../method.ts';
import type { Model, Stage } from '../model.ts';
import { type Phrase, say } from '../phrase.ts';
import { placesIn } from '../shared/cuts.ts';
import { fromCuts, type StemRule } from '../shared/from-cuts.ts';
import { withWalkthrough } from '../shared/walkthrough-result.ts';
import { LONGEST_WORD, PREFIX, STEM, SUFFIX } from './categories.ts';
import { detailsOf } from './details.ts';
import { explain } from './explain.ts';
import type { AdaptorSettings } from './parameters.ts';
import { train, type Trained } from './train.ts';
import { walkthroughParts } from './walkthrough.ts';

function noticesOf(vocabulary: Vocabulary, { sampleSize }: Trained): Phrase[] {
  const { words } = vocabulary;
  const notices: Phrase[] = [];
  const tooLong = words.reduce((count, word) => count + Number(word.length > LONGEST_WORD), 0);
  if (sampleSize < words.length - tooLong) {
    const canGrow = sampleSize < learningSample(vocabulary, Infinity).length;
    const cure = canGrow ? ' Raise the vocabulary size to learn from more.' : '';
    notices.push(say`Learnt from a sample of ${formatCount(sampleSize)} of the ${formatCount(words.length)} words,
    frequent ones first. The rest were analysed with what it learnt.${cure}`);
  }
  if (tooLong > 0)
    notices.push(say`Left ${plural(tooLong, 'word')} of more than ${LONGEST_WORD} letters whole.`);
  return notices;
}

function stagesOf({ sampleSize, grammar }: Trained): Stage[] {
  const sizes = grammar.history[grammar.history.length - 1];
  return [
    { name: 'Words learnt from', count: sampleSize, caption: 'words learnt from' },
    { name: 'Stems', count: sizes[STEM], caption: 'different stems' },
    { name: 'Prefixes', count: sizes[PREFIX], caption: 'different prefixes' },
    { name: 'Suffixes', count: sizes[SUFFIX], caption: 'different suffixes' },
  ];
}

export async function learn({ vocabulary, task, stage }: Context, settings: AdaptorSettings): Promise<Model> {
  const inputs = [settings.sweeps, settings['vocabulary-size'], settings.seed];
  const trained = await stage('adaptor', inputs, () => train(vocabulary, settings, task));
  const ownStem: StemRule = (word, cuts) => {
    const stem = trained.analyse(word).roles.indexOf('stem');
    return [cuts[stem - 1] ?? 0, cuts[stem] ?? word.length];
  };
  const model: Model = {
    ...fromCuts(
      vocabulary,
      {
        analyse: (word) => [trained.analyse(word).cuts],
        analyseAll: () => Promise.resolve((id) => [trained.analysisAt(id).cuts]),
      },
      ownStem,
    ),
    roles: (word) => trained.analyse(word).roles,
    stages: stagesOf(trained),
    notices: noticesOf(vocabulary, trained),
    explain: (word) => explain(trained, word),
    confidences(word) {
      const tally = trained.tallyOf(word);
      return placesIn(word).map((at) => tally.cutShare(at));
    },
    details: detailsOf(trained, vocabulary),
  };
  return withWalkthrough(vocabulary, model, walkthroughParts(trained));
}
