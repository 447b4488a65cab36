import { decodeHTMLStrict } from 'entities/decode';
import type { LineAnnotation } from '../../corpus/annotation.ts';
import { Sentence } from '../interlinear/sentence.ts';
import type { LineReader, Reading } from '../reader.ts';
import { STRUCTURE_TAG } from './signs.ts';

const DOCUMENT = /^(?:doc|text|document|article)$/;
const LINE = /^(?:s|p|u|sp|l|sentence|paragraph|head|seg|utterance|turn)$/;

const valueOf = (attributes: string, names: string) =>
  new RegExp(`\\s(?:${names})=["']([^"']*)`).exec(attributes)?.[1];

/** The column whose values most often begin as the word does, without being the word or its lower case throughout. */
function lemmaColumn(sample: string[]): number {
  const rows = sample.filter((line) => /^\p{L}{3}/u.test(line)).map((line) => line.toLowerCase().split('\t'));
  const share = (column: number, test: (word: string, value: string) => boolean) =>
    rows.filter((row) => test(row[0], row[column] ?? '')).length / rows.length;
  return (
    [1, 2, 3, 4].find(
      (column) =>
        share(column, (word, value) => word.slice(0, 2) === value.slice(0, 2)) > 0.5 &&
        share(column, (word, value) => word === value) < 1,
    ) ?? -1
  );
}

/** A token a line, as CWB, Sketch Engine and TreeTagger write it. Tags on lines of their own mark the structure. */
export function verticalReader({ name, sample, collector }: Reading): LineReader {
  const lemmaAt = lemmaColumn(sample);
  const hasSentenceTags = sample.some((line) => /^<\/(?:s|sentence)>/.test(line));
  const sentence = new Sentence(collector);
  let about: LineAnnotation = {};

  function endLine() {
    sentence.keep(about);
    about = { speaker: about.speaker };
  }

  function structure(isEnd: boolean, tag: string, attributes: string, number: number) {
    if (tag === 'g') return sentence.glue();
    if (!DOCUMENT.test(tag) && !LINE.test(tag)) return;
    endLine();
    if (/^(?:u|sp|turn|utterance)$/.test(tag) || DOCUMENT.test(tag))
      about.speaker = valueOf(attributes, 'who|speaker');
    if (isEnd) return;
    const id = valueOf(attributes, 'title|id|name|file|n');
    if (DOCUMENT.test(tag) && (id || tag === 'doc'))
      collector.startDocument(decodeHTMLStrict(id || `${name}, line ${number}`));
    else if (LINE.test(tag)) about.reference = id;
  }

  return {
    line(text, number) {
      if (!text.trim()) return endLine();
      const tag = text.includes('\t') ? null : STRUCTURE_TAG.exec(text);
      if (tag) return structure(tag[1] === '/', tag[2] ?? '', tag[3] ?? '', number);
      const cells = text.split('\t');
      const lemma = cells[lemmaAt]?.replace(/^(?:<unknown>|@\w+@)$|^\||\|$/g, '');
      sentence.add({ text: decodeHTMLStrict(cells[0]), lemma }, number);
      if (!hasSentenceTags && /^[.!?]+$/.test(cells[0])) endLine();
    },
    end: endLine,
  };
}
