import { increment } from '../support/collections.ts';
import { Refusal } from '../support/refusal.ts';
import type { Task } from '../support/task.ts';
import { type Corpus, type CorpusDocument, corpusOf } from './corpus.ts';
import { joinedKeys, keyWithout, respeltKey } from './edit-keys.ts';
import { annotatedWords, lineWordFinder } from './line-words.ts';
import type { Orthography } from './orthography.ts';
import { flawFinder, normaliseWord } from './tokenise.ts';

/** A document with its words spelt out, so that it can move to another corpus. */
type Text = Omit<CorpusDocument, 'words'> & { words: string[] };

/** A corpus that is one word list has no documents, and counts as one text. */
export function textsOf({ name, words, counts, documents }: Corpus): Text[] {
  if (documents.length === 0) return [{ name, words, counts, lines: [] }];
  return documents.map((document) => ({ ...document, words: document.words.map((id) => words[id]) }));
}

function withTexts(corpus: Corpus, texts: Text[]): Corpus {
  const totals = new Map<string, number>();
  for (const { words, counts } of texts)
    words.forEach((word, at) => totals.set(word, (totals.get(word) ?? 0) + counts[at]));
  if (totals.size === 0) throw new Refusal('That would leave the project with no words.');
  const { words, counts } = corpusOf(totals);
  const ids = new Map(words.map((word, id) => [word, id]));
  const isOneList = texts.length === 1 && texts[0].lines.length === 0;
  const documents = isOneList
    ? []
    : texts.map((text) => ({ ...text, words: text.words.map((word) => ids.get(word) ?? 0) }));
  return { ...corpus, words, counts, documents };
}

/**
 * Finds the words of the kept lines again. Those of a word list, and those past the cap on kept text, have no line,
 * so they are only respelt: they cannot be joined, nor get their capitals back.
 */
export async function changeOrthography(
  corpus: Corpus,
  orthography: Orthography,
  task: Task,
): Promise<Corpus> {
  if (JSON.stringify(orthography) === JSON.stringify(corpus.orthography)) return corpus;
  const [before, after] = [lineWordFinder(corpus.orthography), lineWordFinder(orthography)];
  const flawOf = flawFinder(orthography);
  const texts = textsOf(corpus);
  for (const [index, text] of texts.entries()) {
    const [inLines, counts] = [new Map<string, number>(), new Map<string, number>()];
    for (const [at, line] of text.lines.entries()) {
      if (task.due()) await task.pause('Counting words', (index + at / text.lines.length) / texts.length);
      for (const { word } of before(line, text.annotations?.[at])) increment(inLines, word);
      for (const { word } of after(line, text.annotations?.[at])) increment(counts, word);
    }
    text.words.forEach((old, at) => {
      const rest = text.counts[at] - (inLines.get(old) ?? 0);
      if (rest <= 0) return;
      const word = normaliseWord(old, orthography);
      const kept = flawOf(word) ? old : word;
      counts.set(kept, (counts.get(kept) ?? 0) + rest);
    });
    texts[index] = { ...text, words: [...counts.keys()], counts: [...counts.values()] };
  }
  const keys = corpus.keys.map((key) => respeltKey(key, (text) => normaliseWord(text, orthography)));
  return withTexts({ ...corpus, orthography, keys }, texts);
}

/** Such a list numbers its words down to 1, and a sum with those numbers is no count. */
const hasRanks = ({ counted, counts }: Corpus) => !counted && counts[0] >= Math.max(2, counts.length);

/** The new texts come last, in the orthography of the corpus. */
export async function addTexts(corpus: Corpus, added: Corpus, task: Task): Promise<Corpus> {
  const { orthography } = corpus;
  const parts = [
    await changeOrthography(corpus, orthography, task),
    await changeOrthography(added, orthography, task),
  ];
  return withTexts(
    {
      ...parts[0],
      counted: parts.some(({ counted }) => counted) && !parts.some(hasRanks),
      linesCapped: parts.some(({ linesCapped }) => linesCapped),
      keys: joinedKeys(parts.flatMap(({ keys }) => keys)),
    },
    parts.flatMap(textsOf),
  );
}

/** The keys lose the words that only this text had, or that only it analysed. */
export function removeText(corpus: Corpus, index: number): Corpus {
  const rest = withTexts(corpus, textsOf(corpus).toSpliced(index, 1));
  const [words, analysed] = [
    new Set(rest.words),
    new Set(Array.from(annotatedWords(rest), ([word]) => word)),
  ];
  const gone = new Set(corpus.words.filter((word) => !words.has(word)));
  const unanalysed = new Set(gone);
  for (const [word] of annotatedWords({ ...corpus, documents: [corpus.documents[index]] }))
    if (!analysed.has(word)) unanalysed.add(word);
  const keys = corpus.keys.flatMap(
    (key) => keyWithout(key, key.kind === 'clusters' ? gone : unanalysed) ?? [],
  );
  return { ...rest, keys };
}

export function renameText(corpus: Corpus, index: number, name: string): Corpus {
  if (corpus.documents.length === 0) return { ...corpus, name };
  return { ...corpus, documents: corpus.documents.with(index, { ...corpus.documents[index], name }) };
}
