import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Random, seededRandom } from '../../src/support/random.ts';

/** Written once, to the system's folder for temporary files. */
function cachedFile(name: string, chunks: () => Iterable<string>): string {
  const folder = join(tmpdir(), 'morphlattice-bench');
  const path = join(folder, name);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  const file = openSync(`${path}.part`, 'w');
  for (const chunk of chunks()) writeSync(file, chunk);
  closeSync(file);
  renameSync(`${path}.part`, path);
  return path;
}

const listOf = (name: string, words: () => string[]) =>
  cachedFile(`${name}.list`, () => [
    words()
      .map((word, rank, all) => `${Math.ceil(all.length / (rank + 1))} ${word}\n`)
      .join(''),
  ]);

/** Item k comes about 1/k as often as the first. */
const zipfian = <T>(items: readonly T[], random: Random): T =>
  items[Math.floor((items.length + 1) ** random()) - 1];

interface Morphs {
  stems: string[];
  suffixes: string[];
}

/** An agglutinative language with words as long as Finnish ones: stems, compounds and four slots of suffixes. */
function agglutinativeMorphs(types: number): Map<string, Morphs> {
  const random = seededRandom(2008);
  const syllable = () =>
    zipfian([...'tksnlmrvhpjd'], random) +
    zipfian([...'aieuoäyö'], random) +
    (random() < 0.3 ? zipfian([...'nlstr'], random) : '');
  const morphs = (count: number, syllables: () => number) =>
    Array.from({ length: count }, () => Array.from({ length: syllables() }, syllable).join(''));
  const stems = morphs(Math.ceil(types / 8), () => 2 + Math.floor(random() * 2));
  const slots = [
    [12, 0.25],
    [2, 0.3],
    [14, 0.8],
    [8, 0.2],
  ].map(([count, share]) => ({ suffixes: morphs(count, () => 1), share }));
  const words = new Map<string, Morphs>();
  while (words.size < types) {
    const word = {
      stems: [...(random() < 0.2 ? [zipfian(stems, random)] : []), zipfian(stems, random)],
      suffixes: slots.flatMap(({ suffixes, share }) => (random() < share ? zipfian(suffixes, random) : [])),
    };
    words.set(word.stems.join('') + word.suffixes.join(''), word);
  }
  return words;
}

const agglutinativeWords = (types: number) => [...agglutinativeMorphs(types).keys()];

export const agglutinativeList = (types: number): string =>
  listOf(`agglutinative-${types}`, () => agglutinativeWords(types));

/** Running text over a fixed vocabulary of 200,000 types. */
export const runningText = (megabytes: number): string =>
  cachedFile(`text-${megabytes}.txt`, function* () {
    const words = agglutinativeWords(200_000);
    const random = seededRandom(500);
    const line = () => `${Array.from({ length: 12 }, () => zipfian(words, random)).join(' ')}.\n`;
    for (let bytes = 0; bytes < megabytes * 1e6;) {
      const chunk = Array.from({ length: 5000 }, line).join('');
      bytes += Buffer.byteLength(chunk);
      yield chunk;
    }
  });

/** The cuts of the first words of `agglutinativeList(types)`. */
export const keyOfCuts = (labels: number, types: number): string =>
  cachedFile(`cuts-${labels}-of-${types}.tsv`, () =>
    [...agglutinativeMorphs(types)]
      .slice(0, labels)
      .map(([word, { stems, suffixes }]) => `${word}\t${[...stems, ...suffixes].join(' ')}\n`),
  );

/** A Toolbox file in which every token is analysed. Its types, and so its labels, grow with its tokens. */
export const glossedText = (tokens: number): string =>
  cachedFile(`glossed-${tokens}.txt`, function* () {
    const words = [...agglutinativeMorphs(tokens / 5)];
    const random = seededRandom(300);
    for (let line = 0; line < tokens / 10; line++) {
      const chosen = Array.from({ length: 10 }, () => zipfian(words, random));
      const tier = (suffixAs: (suffix: string) => string) =>
        chosen
          .flatMap(([, { stems, suffixes }]) => [
            stems.join(''),
            ...suffixes.map((each) => `-${suffixAs(each)}`),
          ])
          .join(' ');
      if (line % 500 === 0) yield `\\id Text ${line / 500 + 1}\n\n`;
      yield `\\ref ${line + 1}\n\\tx ${chosen.map(([word]) => word).join(' ')}\n\\mb ${tier((suffix) => suffix)}\n`;
      yield `\\ge ${tier((suffix) => suffix.toUpperCase())}\n\\ft Sentence ${line + 1}.\n\n`;
    }
  });

const threeLetters = (index: number) =>
  [1, 26, 676].map((place) => String.fromCharCode(97 + (Math.floor(index / place) % 26))).join('');

/** Every subset of the suffixes is a closed CIC: 2ⁿ of them. */
export const eachLackingOne = (n: number): string =>
  listOf(`lacking-${n}`, () =>
    Array.from({ length: n * n }, (_, at) => [Math.floor(at / n), at % n])
      .filter(([stem, suffix]) => stem !== suffix)
      .map(
        ([stem, suffix]) =>
          `${threeLetters(stem * 37)}${threeLetters(stem * 101 + 7)}${threeLetters(suffix * 53)}`,
      ),
  );

export const sharedPrefix = (types: number): string =>
  listOf(`prefix-${types}`, () =>
    agglutinativeWords(types).map((word) => 'antidisestablishment'.repeat(3) + word),
  );
