import { format } from 'prettier';
import type { Row } from './measure.ts';

/** Padded as the formatter wants it, so that it can go into the page as it is. */
export function tableOf(rows: Row[]): Promise<string> {
  const lines = rows.map(
    ({ work, measured }) => `| ${work[0].toUpperCase()}${work.slice(1)} | ${measured} |`,
  );
  return format(['| Work | Measured |', '| --- | --- |', ...lines].join('\n'), { parser: 'markdown' });
}

/** Replaces the first table under a heading. */
export function withTable(page: string, heading: string, table: string): string {
  const old = new RegExp(`(^## ${heading}\\n(?:(?!\\||## ).*\\n)*)(?:\\|.*\\n)+`, 'm');
  if (!old.test(page)) throw new Error(`The page has no table under "${heading}".`);
  return page.replace(old, (_, before: string) => before + table);
}
