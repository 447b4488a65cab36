import type { FormalContext } from '../../formats/exports/burmeister.ts';
import { stemWithHyphen, withHyphen } from '../../formats/exports/paradigm-table.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import { sidedTerms } from '../../methods/sided-terms.ts';
import { formatCount } from '../../support/text.ts';
import { affixesOf, stemOf } from '../browse/describe-cic.ts';

/** The format writes every empty cell too, and a large corpus has thousands of millions. */
const MOST_CELLS = 2_000_000;
const LARGEST_SUFFIXES = 100;

const idsBelow = (length: number) => Array.from({ length }, (_, id) => id);

/** The lattice's stem × suffix table. Its formal concepts are the closed CICs. */
export function stemContext(lattice: Lattice): { context: FormalContext; notice?: string } {
  const { stemCount, suffixCount, vocabulary } = lattice;
  const { direction } = vocabulary;
  const isWhole = stemCount * suffixCount <= MOST_CELLS;
  const suffixes = idsBelow(isWhole ? suffixCount : Math.min(suffixCount, LARGEST_SUFFIXES));
  // A stem's suffixes are listed largest first, so its second tells whether two are kept.
  const stems = idsBelow(stemCount).filter(
    (stem) => isWhole || lattice.suffixesOf(stem)[1] < suffixes.length,
  );
  const context: FormalContext = {
    objects: stems.map((stem) => stemWithHyphen(stemOf(lattice, stem), direction)),
    attributes: suffixes.map((suffix) => withHyphen(affixesOf(lattice, [suffix])[0], direction)),
    attributesOf: (row) => lattice.suffixesOf(stems[row]).filter((suffix) => suffix < suffixes.length),
  };
  const { affixes } = sidedTerms(direction);
  const notice = `The whole table of ${formatCount(stemCount)} stems by ${formatCount(suffixCount)} ${affixes} is too large for this format. The file has the ${suffixes.length} ${affixes} with the most stems, and the ${formatCount(stems.length)} stems that take two or more of them.`;
  return { context, notice: isWhole ? undefined : notice };
}
