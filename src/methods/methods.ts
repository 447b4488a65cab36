import { Refusal } from '../support/refusal.ts';
import { adaptor } from './adaptor/method.ts';
import { auto } from './auto/method.ts';
import { SEARCHES_OF_2004 } from './blocking-searches/method.ts';
import { chiSquareSearch } from './chi-square/method.ts';
import { paramorPlusMorfessor, paramorUnionMorfessor } from './combinations/method.ts';
import { harris } from './harris/method.ts';
import type { Method } from './method.ts';
import { moon } from './moon/method.ts';
import { morfessor } from './morfessor/method.ts';
import { paramor } from './paramor/method.ts';
import { signatures } from './signatures/method.ts';
import { truncate } from './truncate/method.ts';
import { zeman } from './zeman/method.ts';

/** In the order in which they are offered. */
export const METHODS: readonly Method[] = [
  auto,
  paramor,
  ...SEARCHES_OF_2004,
  chiSquareSearch,
  zeman,
  moon,
  morfessor,
  adaptor,
  paramorPlusMorfessor,
  paramorUnionMorfessor,
  harris,
  signatures,
  truncate,
];

export const DEFAULT_METHOD = 'auto';

export function methodNamed(name: string): Method {
  const method = METHODS.find((candidate) => candidate.name === name);
  if (method) return method;
  throw new Refusal(
    `There is no method "${name}". Choose one of: ${METHODS.map((each) => each.name).join(', ')}.`,
  );
}
