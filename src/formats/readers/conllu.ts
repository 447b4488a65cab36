import type { LineAnnotation } from '../../corpus/annotation.ts';
import type { LineReader, Reading } from '../reader.ts';
import { Sentence } from '../interlinear/sentence.ts';

const ID = /^(\d+)(?:([-.])(\d+))?$/;
const NEW_DOCUMENT = /^#\s*newdoc\b(?:\s+id\s*=(.*))?/;
const COLUMNS = /^#\s*global\.columns\s*=(.*)/;
const PROPERTY = /^#\s*(sent_id|speaker(?:_id)?|text[_[]([a-z]{2,3})\]?)\s*=(.*)/;

export function looksLikeConllu(lines: string[]): boolean {
  if (COLUMNS.test(lines[0] ?? '')) return true;
  const rows = lines.filter((line) => !line.startsWith('#')).map((line) => line.split('\t'));
  const words = rows.filter((row) => row.length === 10 && ID.test(row[0]) && /^(?:\d+|_)$/.test(row[6]));
  return words.length > rows.length / 2 && words.some((row) => row.includes('_'));
}

/** Reads surface tokens: `del`, and not the `de` and `el` that it stands for, nor empty nodes. */
export function conlluReader({ name, collector }: Reading): LineReader {
  let columns = ['ID', 'FORM', 'LEMMA'];
  let width = 10;
  let sentence = new Sentence(collector);
  let about: LineAnnotation = {};
  let coveredUpTo = 0;

  function endSentence() {
    sentence.keep(about);
    sentence = new Sentence(collector);
    about = {};
    coveredUpTo = 0;
  }

  function comment(text: string, number: number) {
    const declared = COLUMNS.exec(text)?.[1].trim().split(/\s+/);
    if (declared) [columns, width] = [declared, declared.length];
    const start = NEW_DOCUMENT.exec(text);
    if (start) collector.startDocument(start[1]?.trim() || `${name}, line ${number}`);
    const [, key, language, value] = PROPERTY.exec(text) ?? [];
    if (key === 'sent_id') about.reference = value.trim();
    else if (key?.startsWith('speaker')) about.speaker = value.trim();
    else if (language) (about.translations ??= []).push({ text: value.trim(), language });
  }

  return {
    line(text, number) {
      if (!text.trim()) return endSentence();
      if (text.startsWith('#')) {
        if (!sentence.isEmpty) endSentence();
        return comment(text, number);
      }
      const fields = text.split('\t');
      const id = ID.exec(fields[columns.indexOf('ID')] ?? '1');
      const form = fields[columns.indexOf('FORM')];
      if (!id || !form || fields.length < width) return collector.setAside('malformed', text, number);
      const [, first, sign, last] = id;
      if (sign === '.' || Number(first) <= coveredUpTo) return;
      coveredUpTo = sign === '-' ? Number(last) : 0;
      sentence.add({ text: form, lemma: sign ? undefined : fields[columns.indexOf('LEMMA')] }, number);
    },
    end: endSentence,
  };
}
