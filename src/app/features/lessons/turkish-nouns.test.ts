import { expect, test } from 'vitest';
import { createEngine } from '../../../engine/library.ts';
import { turkishNouns } from './turkish-nouns.ts';

test('the list has the words that the lesson quotes, and lacks the one that it asks for', () => {
  const { words } = turkishNouns();
  const quoted = 'ev evler evim evde evlerimde adam adamlar adama dallar diller yıllar eller';
  expect(words).toEqual(expect.arrayContaining(quoted.split(' ')));
  expect(words).not.toContain('evlere');
});

test('auto finds the slots and variants from which the list was made', async () => {
  const { morphemes, templates } = await (
    await createEngine(turkishNouns()).run({ method: 'auto' })
  ).grammar();
  const formsOf = (id: string) =>
    morphemes
      .find((morpheme) => morpheme.id === id)
      ?.forms.toSorted()
      .join('~');
  expect(templates[0].suffixes.map((slot) => slot.map(formsOf).sort())).toEqual([
    ['lar~ler'],
    ['im~ım', 'in~ın'],
    ['a~e', 'da~de'],
  ]);
});
