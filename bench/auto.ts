// Prints the tables of docs/methods/auto.md: what each part adds, leave-one-out figures, and small corpora.
import { hasShared } from '../test/shared-data.ts';
import { smallCorpora, wholeClasses } from './auto/whole.ts';

if (hasShared) {
  for (const tables of [smallCorpora, wholeClasses]) console.log(`${await tables()}\n`);
} else {
  console.log('Skipped: the benchmark data was not found. Set MORPHLATTICE_SHARED to its folder.');
}
