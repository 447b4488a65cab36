import type { Analysed } from '../../../corpus/answer-key.ts';
import { type Corpus, corpusOf } from '../../../corpus/corpus.ts';

/** English words with their cuts. The last line has words that only look inflected, and rarer affixes. */
const WORDS = `
  walk walk-s walk-ed walk-ing walk-er walk-er-s  jump jump-s jump-ed jump-ing jump-er
  paint paint-s paint-ed paint-ing paint-ing-s paint-er paint-er-s  play play-s play-ed play-ing play-er play-er-s
  help help-s help-ed help-ing help-er help-er-s  cook cook-s cook-ed cook-ing  open open-s open-ed open-ing
  follow follow-s follow-ed follow-ing follow-er-s  ask ask-s ask-ed ask-ing  climb climb-s climb-ed climb-ing
  garden garden-s garden-er-s  window window-s  cat cat-s  river river-s  friend friend-s
  print-ed  borrow-ing  whistle-s  farm-er-s  sail-ing  melt-ed  basket-s  shout-ed  read-er-s  lift-ing
  corn corner corner-s  moth mother mother-s  new news  hundred  string  re-open-ed  re-paint-ing  friend-ly
`;

/** A corpus small enough to read, with an answer key for every word. */
export function keyedWords(): Corpus {
  const words = WORDS.trim()
    .split(/\s+/)
    .map((cut): Analysed => [cut.replaceAll('-', ''), [cut.split('-')]]);
  return {
    ...corpusOf(
      words.map(([word]) => word),
      'English with a key',
    ),
    keys: [{ name: 'Model-labelled cuts', kind: 'segmentations', words }],
  };
}
