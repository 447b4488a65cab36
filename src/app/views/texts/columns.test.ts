import { expect, test } from 'vitest';
import { columnsOf } from '../../../engine/browse/passage-columns.ts';
import { signedForms, timeOf } from './columns.ts';

test('punctuation stays with the word that it touches, and nothing is left out', () => {
  const parts = ['“', { text: 'Cats' }, ',  3 — ', { text: 'or' }, '/', { text: 'dogs' }, '!”'];
  expect(columnsOf(parts).map(({ text, token }) => [text, token?.text])).toEqual([
    ['“Cats,', 'Cats'],
    ['3', undefined],
    ['—', undefined],
    ['or/', 'or'],
    ['dogs!”', 'dogs'],
  ]);
});

test('each boundary has one sign', () => {
  const morphs = [
    { form: 'un', role: 'prefix' },
    { form: 'door', role: 'stem' },
    { form: 'bell', role: 'stem' },
    { form: 's', role: 'suffix', type: 'enclitic' },
  ];
  expect(signedForms(morphs)).toEqual(['un-', 'door', '-bell', '=s']);
  expect(signedForms([{ form: 'x' }, { form: 'tok' }])).toEqual(['x -', 'tok']);
});

test('a time is rounded before it is divided', () => {
  expect([timeOf(65_300), timeOf(59_990)]).toEqual(['1:05.3', '1:00.0']);
});
