import { expect, test } from 'vitest';
import { corpusOf } from '../../corpus/corpus.ts';
import { deriveGrammar } from '../../grammar/derive.ts';
import { uninterrupted } from '../../support/task.ts';
import { Workspace } from '../run/workspace.ts';
import { withStemChange } from './stem-changes.ts';

test('a stem changes its last letter where stems like it do, unless it is known not to', async () => {
  const changing = ['taba', 'soka', 'yata', 'baca', 'kula'];
  const written = [
    ...changing.flatMap((start) => [`${start}k`, `${start}ğ-ı`, `${start}k-lar`]),
    ...['uzak', 'uzak-lar', 'ahlak', 'ahlak-ı'],
  ];
  const words = written.map((text) => text.replace('-', ''));
  const grammar = await deriveGrammar(
    {
      words,
      cutsOf: (id) => (written[id].includes('-') ? [written[id].indexOf('-')] : []),
      segment: () => ({ cuts: [] }),
      sides: 'suffix',
      stemVariants: changing.map((start) => [`${start}k`, `${start}ğ`]),
    },
    uninterrupted,
  );
  const workspace = new Workspace(corpusOf(new Map(words.map((word) => [word, 1])), 'test'));
  const spell = (stem, suffix) =>
    withStemChange({ workspace }, grammar, [
      { form: stem, role: 'stem', morpheme: grammar.indexOf(stem) },
      { form: suffix, role: 'suffix', morpheme: grammar.indexOf(`-${suffix}`) },
    ])
      .map(({ form }) => form)
      .join('');
  expect([spell('uzak', 'ı'), spell('uzak', 'lar'), spell('ahlak', 'ı')]).toEqual([
    'uzağı',
    'uzaklar',
    'ahlakı',
  ]);
});
