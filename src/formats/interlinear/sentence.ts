import type { LineAnnotation, SourceWord } from '../../corpus/annotation.ts';
import type { Collector } from '../collector.ts';

/** A token as a file gives it, with what the file says of it. */
export interface Token extends Omit<SourceWord, 'start' | 'end'> {
  text: string;
  lemma?: string;
}

const WORDLIKE = /[\p{L}\p{N}\p{Co}\ufffd]/u;
const ADDRESS = /^(?:\w+:\/\/|www\.|[\w.+-]+@[\w-]+\.)\w/;
const CLOSING = /^[,.;:!?)\]»”…]/;
const OPENING = /^[([«“¿¡]$/;
/** A file without breaks between its sentences is cut into lines of this many characters. */
const LONGEST = 10_000;

const isAnalysed = ({ morphs, gloss, category }: Token) => Boolean(morphs?.length || gloss || category);

function sourceWord({ morphs, gloss, category, guessed }: Token, start: number, end: number): SourceWord {
  return { start, end, morphs: morphs?.length ? morphs : undefined, gloss, category, guessed };
}

/** A program's guess is kept with its line, and enters no key. */
function addToKeys({ keys }: Collector, { text, lemma, morphs, guessed }: Token): void {
  if (lemma) keys.lemma(text, lemma);
  if (morphs && !guessed) keys.morphemes(text, morphs);
}

const isLetter = (sign = '') => sign !== ' ' && /[\p{L}\p{M}]/u.test(sign);

/** Where a token next stands as a word of its own, in either case. */
function placeOf(line: string, text: string, from: number): number {
  const isAlone = (at: number) => !isLetter(line[at - 1]) && !isLetter(line[at + text.length]);
  // Nearly always it comes next, as it is written.
  const next = line[from] === ' ' ? from + 1 : from;
  if (line.startsWith(text, next) && isAlone(next)) return next;
  const stretch = line.slice(from, from + LONGEST / 10);
  const lower = stretch.toLowerCase();
  const [within, sought] = lower.length === stretch.length ? [lower, text.toLowerCase()] : [stretch, text];
  let at = within.indexOf(sought);
  while (at >= 0 && !isAlone(from + at)) at = within.indexOf(sought, at + 1);
  return at < 0 || from + at + text.length > line.length ? -1 : from + at;
}

/** Keeps a line that has been counted, with the analyses of those tokens that can be found in it. */
export function keepAnalysed(
  collector: Collector,
  line: string,
  tokens: Token[],
  about: LineAnnotation,
): void {
  const words: SourceWord[] = [];
  let from = 0;
  for (const token of tokens.filter(({ text }) => text)) {
    addToKeys(collector, token);
    const start = placeOf(line, token.text, from);
    if (start < 0) continue;
    from = start + token.text.length;
    if (isAnalysed(token)) words.push(sourceWord(token, start, from));
  }
  collector.builder.keepLine(line, about, words.length > 0 ? words : undefined);
}

/** A line that a file has already split into tokens. Each is counted whole, and they are spaced as people write. */
export class Sentence {
  private line = '';
  private words: SourceWord[] = [];
  private hasAnalyses = false;
  private isGlued = true;
  private readonly splitting: RegExp;

  constructor(private readonly collector: Collector) {
    const signs = collector.orthography.splitChars.replace("'", "'’").replace(/[\\\]^-]/g, '\\$&');
    this.splitting = new RegExp(`[^\\s${signs}]+`, 'gu');
  }

  get isEmpty(): boolean {
    return this.line === '';
  }

  /** No space comes before the next token. */
  glue(): void {
    this.isGlued = true;
  }

  /** A token is divided only at a space, and at the user's splitting characters. */
  add(token: Token, number: number): void {
    const { collector } = this;
    const text = token.text.trim();
    if (!text) return;
    if (this.line.length > LONGEST) this.keep({});
    const isWord = WORDLIKE.test(text);
    if (!this.isGlued && (isWord || !CLOSING.test(text))) this.line += ' ';
    const start = this.line.length;
    this.line += text;
    this.isGlued = OPENING.test(text);
    if (!isWord) return;
    if (ADDRESS.test(text)) return collector.setAside('address', text, number);

    for (const { 0: part, index } of text.matchAll(this.splitting)) {
      if (!WORDLIKE.test(part)) continue;
      collector.token(part, number);
      this.words.push(
        sourceWord(part === text ? token : { text }, start + index, start + index + part.length),
      );
    }
    this.hasAnalyses ||= isAnalysed(token);
    addToKeys(collector, token);
  }

  /** The places of the words are kept only where they tell more than the rules would find. */
  keep(about: LineAnnotation): void {
    const { collector, line, words } = this;
    const byRule = line.match(collector.pattern) ?? [];
    const isPlain =
      !this.hasAnalyses &&
      byRule.length === words.length &&
      words.every(({ start, end }, at) => byRule[at] === line.slice(start, end));
    if (line && isPlain) collector.builder.keepLine(line, about);
    else if (line) collector.builder.keepLine(line, { ...about, tokenised: true }, words);
    [this.line, this.words, this.hasAnalyses, this.isGlued] = ['', [], false, true];
  }
}
