import { expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { harmonising } from '../fixtures/harmony.ts';
import { Workspace } from '../run/workspace.ts';
import { wellFormedness } from './phonotactics.ts';

test('a cut may not break harmony, nor join vowels that the corpus keeps apart', () => {
  const words = harmonising([['lar'], ['ta', 'am']], 150);
  const isWellFormed = wellFormedness(
    new Workspace(corpusOf(words.map((morphs) => morphs.join('')))).vocabulary(),
  );
  const judge = (word) => isWellFormed(word.split('-').map((form) => ({ form, role: 'stem' })));
  expect(['nobar-lar-ta', 'nibyr-ler-em'].map(judge)).toEqual([true, true]);
  expect(['nobar-ler', 'nibyr-ler-ta', 'nibyr-te-em'].map(judge)).toEqual([false, false, false]);
});
