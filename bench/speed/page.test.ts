import { expect, it } from 'vitest';
import { tableOf, withTable } from './page.ts';

const PAGE = '## One\n\nNo table.\n\n## Two\n\nText.\n\n| a |\n| - |\n\nMore.\n\n| b |\n| - |\n';

it('replaces only the first table under a heading', async () => {
  expect(withTable(PAGE, 'Two', await tableOf([{ work: 'a step', measured: '$1 s' }]))).toBe(
    '## One\n\nNo table.\n\n## Two\n\nText.\n\n| Work   | Measured |\n| ------ | -------- |\n| A step | $1 s     |\n\nMore.\n\n| b |\n| - |\n',
  );
  expect(() => withTable(PAGE, 'One', '')).toThrow('no table under "One"');
});
