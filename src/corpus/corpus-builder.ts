import type { Task } from '../support/task.ts';
import { byCodePoint } from '../support/text.ts';
import type { DocumentSource, LineAnnotation, SourceMorph, SourceWord } from './annotation.ts';
import type { Corpus, CorpusDocument } from './corpus.ts';
import { detached, StringIds } from './string-ids.ts';

type Counted = Pick<Corpus, 'words' | 'counts' | 'documents' | 'linesCapped'>;

/** Without undefined fields, and without strings that keep the chunk of the file from which they were cut. */
const plainCopy = <Value>(value: Value) => JSON.parse(JSON.stringify(value)) as Value;

/** Counts words as they stream past, in memory that grows with the vocabulary and not with the text. */
export class CorpusBuilder {
  private readonly ids = new StringIds();
  /** In the order first seen. */
  readonly words: readonly string[] = this.ids.strings;
  readonly documents: CorpusDocument[] = [];
  tokens = 0;
  documentEntries = 0;
  private readonly counts: number[] = [];
  /** Where each word stands in the last document that had it. */
  private readonly places: number[] = [];
  private current: CorpusDocument = { name: '', words: [], counts: [], lines: [] };
  private linesCapped = false;
  /** The tokens to which a reader gives one list of morphs share one copy of it. */
  private readonly morphCopies = new WeakMap<SourceMorph[], SourceMorph[]>();

  constructor(private charactersToKeep: number) {}

  has(word: string): boolean {
    return this.ids.find(word) >= 0;
  }

  /** Gives a new word the next id. Count it before asking for another. */
  idOf(word: string): number {
    return this.ids.add(word);
  }

  add(id: number, count: number): void {
    if (this.current !== this.documents[this.documents.length - 1]) {
      if (this.documents.length === 1) this.fillFirstDocument();
      this.documents.push(this.current);
    }
    this.tokens += count;
    if (id === this.counts.length) this.counts.push(count);
    else this.counts[id] += count;
    if (this.documents.length > 1) this.addToDocument(id, count);
  }

  /** A document that gets no words is left out. */
  startDocument(name: string): void {
    this.current = { name: detached(name), words: [], counts: [], lines: [] };
  }

  /** For a title that comes after the document has started. */
  nameDocument(name: string): void {
    this.current.name = detached(name);
  }

  /** Adds to what is known of the current document. */
  describeDocument(source: DocumentSource): void {
    this.current.source = plainCopy({ ...this.current.source, ...source });
  }

  keepLine(line: string, about?: LineAnnotation, words?: SourceWord[]): void {
    this.linesCapped ||= line.length > this.charactersToKeep;
    if (this.linesCapped) return;
    this.charactersToKeep -= line.length;
    const at = this.current.lines.push(detached(line)) - 1;
    if (!about) return;
    const copy = plainCopy(about);
    if (words) copy.words = words.map((word) => this.copyOf(word));
    if (Object.keys(copy).length === 0) return;
    const annotations = (this.current.annotations ??= []);
    while (annotations.length < at) annotations.push(null);
    annotations.push(copy);
  }

  async build(withDocuments: boolean, task: Task): Promise<Counted> {
    const { words, counts, linesCapped } = this;
    const compare = (a: number, b: number) => counts[b] - counts[a] || byCodePoint(words[a], words[b]);
    const order = words.map((_, id) => id).sort(compare);
    const sorted = {
      words: order.map((id) => words[id]),
      counts: order.map((id) => counts[id]),
      linesCapped,
    };
    if (!withDocuments) return { ...sorted, documents: [] };

    const { documents } = this;
    if (documents.length === 1) this.fillFirstDocument();
    const ranks = new Int32Array(order.length);
    order.forEach((id, rank) => (ranks[id] = rank));
    for (const [index, { words: ids }] of documents.entries()) {
      if (task.due()) await task.pause('Counting words', index / documents.length);
      for (let at = 0; at < ids.length; at++) ids[at] = ranks[ids[at]];
    }
    return { ...sorted, documents };
  }

  private copyOf({ start, end, morphs, gloss, category, guessed }: SourceWord): SourceWord {
    const copy: SourceWord = { start, end };
    if (morphs) {
      copy.morphs = this.morphCopies.get(morphs);
      if (!copy.morphs) this.morphCopies.set(morphs, (copy.morphs = plainCopy(morphs)));
    }
    if (gloss !== undefined) copy.gloss = detached(gloss);
    if (category !== undefined) copy.category = detached(category);
    if (guessed !== undefined) copy.guessed = guessed;
    return copy;
  }

  /** While there is one document its counts are the corpus's, so a plain list is never counted twice. */
  private fillFirstDocument(): void {
    const [first] = this.documents;
    first.words = this.counts.map((_, id) => id);
    first.counts = this.counts.slice();
  }

  private addToDocument(id: number, count: number): void {
    const { words, counts } = this.current;
    while (this.places.length <= id) this.places.push(0);
    const place = this.places[id];
    if (place < words.length && words[place] === id) {
      counts[place] += count;
      return;
    }
    this.places[id] = words.push(id) - 1;
    counts.push(count);
    this.documentEntries++;
  }
}
