import type { Direction } from '../../corpus/vocabulary.ts';
import type { WalkthroughStage } from '../../methods/walkthrough.ts';
import { append } from '../../support/collections.ts';
import { inBatches } from '../../support/task.ts';
import type { Session } from '../run/session.ts';

const EXAMPLES = { wanted: 5, searched: 3000, shortest: 8, paradigms: 5, stems: 300 };

/** Some words of a search's first paradigms. A word can be cut by a paradigm that it played no part in finding. */
async function wordsSearchedFor({ run, task }: Session): Promise<Set<string>> {
  const paradigms = run.sides.some(({ model }) => model.search) ? await run.model.paradigms(task) : [];
  return new Set(
    paradigms.slice(0, EXAMPLES.paradigms).flatMap(({ affixes, stems, direction }) =>
      stems()
        .slice(0, EXAMPLES.stems)
        .flatMap((stem) =>
          affixes.filter(Boolean).map((affix) => (direction === 'prefix' ? affix + stem : stem + affix)),
        ),
    ),
  );
}

/** Frequent words on which the method has something to show: long ones that it cuts, if there are any. */
export async function exampleWords(session: Session): Promise<string[]> {
  const { workspace, run, task } = session;
  const words = workspace.corpus.words.slice(0, EXAMPLES.searched);
  const searchedFor = await wordsSearchedFor(session);
  const merit = (word: string) => Number(searchedFor.has(word)) + Number(word.length >= EXAMPLES.shortest);
  const found: string[] = [];
  for (const word of words.toSorted((a, b) => merit(b) - merit(a))) {
    if (task.due()) await task.pause('Choosing examples', found.length / EXAMPLES.wanted);
    if (run.model.analyse(word)[0].length > 0 && found.push(word) === EXAMPLES.wanted) break;
  }
  return found.length > 0 ? found : words.toSorted((a, b) => b.length - a.length).slice(0, EXAMPLES.wanted);
}

export function walkthrough(
  session: Session,
  { side, word }: { side: Direction; word: string },
): Promise<WalkthroughStage[]> {
  const { sides } = session.run;
  const { model } = sides.find(({ direction }) => direction === side) ?? sides[0];
  return model.walkthrough?.(word, session.task) ?? Promise.resolve([]);
}

export interface CutsBySource {
  /** How many of the most frequent words were looked at. */
  words: number;
  /** One for each set of systems that proposed some cut together. */
  kinds: { sources: string[]; cuts: number; examples: { word: string; at: number }[] }[];
}

const SOURCES = { words: 500, examples: 6 };

export async function cutsBySource({ workspace, run, task }: Session): Promise<CutsBySource> {
  const words = workspace.corpus.words.slice(0, SOURCES.words);
  const cutsOf = new Map<string, { word: string; at: number }[]>();
  function sortCuts(from: number) {
    for (const { at, cut, reasons } of run.model.explain(words[from])) {
      const sources = new Set(reasons.flatMap(({ source }) => source ?? []));
      if (cut) append(cutsOf, [...sources].join('\n'), { word: words[from], at });
    }
  }
  await inBatches(task, 'Comparing cuts', words.length, sortCuts, 1);
  const kinds = [...cutsOf].map(([sources, cuts]) => ({
    sources: sources.split('\n'),
    cuts: cuts.length,
    examples: cuts.toSorted((a, b) => b.word.length - a.word.length).slice(0, SOURCES.examples),
  }));
  return { words: words.length, kinds: kinds.sort((a, b) => b.cuts - a.cuts) };
}
