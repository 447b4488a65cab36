import type { LineAnnotation } from '../corpus/annotation.ts';
import { CorpusBuilder } from '../corpus/corpus-builder.ts';
import type { Orthography } from '../corpus/orthography.ts';
import { detached, StringIds } from '../corpus/string-ids.ts';
import { type Flaw, flawFinder, LONGEST_WORD, normaliseWord, tokenPattern } from '../corpus/tokenise.ts';
import { MAY_BE_TYPOGRAPHY, TYPOGRAPHY } from '../corpus/typography.ts';
import { once } from '../support/collections.ts';
import { formatCount } from '../support/text.ts';
import { EmbeddedKeys } from './embedded-keys.ts';
import { LIMITS, OverLimit } from './limits.ts';
import { Notices } from './notices.ts';
import type { Answer, SetAside, SetAsideReason } from './read-report.ts';

const FIRST_WORDS = 60;
const REMEMBERED_TOKENS = 500_000;

const shortened = (text: string): string => (text.length > 80 ? `${text.slice(0, 79)}…` : text);

/** Where every reader puts what it finds. It alone applies the orthography and the limits. */
export class Collector {
  readonly builder = new CorpusBuilder(LIMITS.keptCharacters);
  readonly keys: EmbeddedKeys;
  readonly firstWords: string[] = [];
  readonly setAsides = new Map<SetAsideReason, SetAside>();
  readonly notices = new Notices();
  hasText = false;
  hasCounts = false;
  hasTurkishI = false;
  file = '';
  /** A word list needs none, and it takes milliseconds to make. */
  private readonly tokenPattern = once(() => tokenPattern(this.orthography));
  private readonly flawOf: (word: string) => Flaw | undefined;
  /** Ids by the token as written, since normalising costs far more than looking up. */
  private readonly remembered = new StringIds();
  private readonly rememberedIds: number[] = [];

  constructor(readonly orthography: Orthography) {
    this.flawOf = flawFinder(orthography);
    this.keys = new EmbeddedKeys(orthography, (word) => this.builder.has(word));
  }

  get pattern(): RegExp {
    return this.tokenPattern();
  }

  startFile(name: string): void {
    this.file = name;
    this.startDocument(name);
  }

  startDocument(name: string): void {
    this.builder.startDocument(shortened(name));
    if (this.builder.documents.length > LIMITS.documents) this.refuse(LIMITS.documents, 'documents');
    if (this.builder.documentEntries > LIMITS.documentEntries) {
      this.refuse(LIMITS.documentEntries, 'types, counted document by document');
    }
  }

  nameDocument(name: string): void {
    this.builder.nameDocument(shortened(name));
  }

  /** Running text, to be split into words. */
  text(text: string, line: number, annotation?: LineAnnotation): void {
    if (this.tokens(text, line)) this.builder.keepLine(text, annotation);
  }

  /** Like `text`, for a reader that puts the line together itself. False if there was nothing like a word. */
  tokens(text: string, line: number): boolean {
    const tokens = text.match(this.pattern);
    if (!tokens) return false;
    for (const token of tokens) this.token(token, line);
    return true;
  }

  /** One token of running text, which is not split. */
  token(token: string, line: number): void {
    this.hasText = true;
    const known = this.remembered.find(token);
    const id = known >= 0 ? this.rememberedIds[known] : this.idOf(token, line);
    if (id === undefined) return;
    // A token that typography changed is not remembered, so that each one is reported.
    if (known < 0 && this.rememberedIds.length < REMEMBERED_TOKENS && !MAY_BE_TYPOGRAPHY.test(token))
      this.rememberedIds[this.remembered.add(token)] = id;
    this.count(id, 1);
  }

  /** An entry of a word list, which is never split. */
  entry(text: string, count: number | undefined, line: number): void {
    if (count === 0) return this.setAside('zero-count', text, line);
    const id = this.idOf(text, line);
    if (id === undefined) return;
    if (count !== undefined) this.hasCounts = true;
    this.count(id, count ?? 1);
  }

  /** An entry that lacks the count that the others have. */
  uncounted(text: string, line: number): void {
    const before = this.builder.tokens;
    this.entry(text, undefined, line);
    if (this.builder.tokens > before)
      this.notices.tally(
        'Entries with no count were counted once',
        () => `such as "${text}" on line ${line}`,
      );
  }

  setAside(reason: SetAsideReason, text: string, line: number): void {
    const group = this.setAsides.get(reason) ?? { reason, count: 0, entries: [] };
    this.setAsides.set(reason, group);
    // An endless token arrives in pieces.
    const last = group.entries.at(-1);
    if (reason === 'too-long' && last?.line === line && last.file === this.file) return;
    if (++group.count > LIMITS.listedSetAside) return;
    group.entries.push({ file: this.file, line, text: detached(shortened(text.trim())) });
  }

  /** Sets aside what the pattern matches, and returns the rest of the text. */
  without(pattern: RegExp, reason: SetAsideReason, text: string, line: number): string {
    const rest = text.replace(pattern, (match) => {
      this.setAside(reason, match, line);
      return ' ';
    });
    return rest === text ? text : rest.replace(/\s+/g, ' ').trim();
  }

  warn(message: string): void {
    this.notices.warn(`${this.file}: ${message}`);
  }

  /** A warning that another reading is plausible. */
  ask(message: string, answers: Answer[]): void {
    this.notices.warn(`${this.file}: ${message}`, answers);
  }

  private idOf(token: string, line: number): number | undefined {
    const id = this.isPlain(token) ? this.builder.idOf(token) : this.idOfOther(token, line);
    if (id === LIMITS.types) this.refuse(LIMITS.types, 'different words');
    return id;
  }

  /** Most tokens are already as they should be. */
  private isPlain(token: string): boolean {
    return token.length <= LONGEST_WORD && /^[a-zß-öø-ÿ]+$/.test(token);
  }

  private idOfOther(token: string, line: number): number | undefined {
    const word = token.length > 4 * LONGEST_WORD ? token : normaliseWord(token, this.orthography);
    const flaw = this.flawOf(word);
    if (flaw) {
      this.setAside(flaw, token, line);
      return undefined;
    }
    this.hasTurkishI ||= /[ıİ]/.test(token);
    if (MAY_BE_TYPOGRAPHY.test(token)) this.reportTypography(token, word);
    return this.builder.idOf(word);
  }

  private reportTypography(token: string, word: string): void {
    for (const { done, signs } of TYPOGRAPHY) {
      if (token.search(signs) >= 0 && word.search(signs) < 0)
        this.notices.tally(done, () => `as in "${token}"`);
    }
  }

  private count(id: number, count: number): void {
    this.builder.add(id, count);
    if (this.firstWords.length < FIRST_WORDS) this.firstWords.push(this.builder.words[id]);
  }

  private refuse(limit: number, what: string): never {
    throw new OverLimit(
      `${this.file} takes the corpus past ${formatCount(limit)} ${what}, which is the limit. Read a part of it.`,
    );
  }
}
