import { letterSplitter } from '../../corpus/orthography.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';
import { inBatches } from '../../support/task.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';
import { fileAnalysesOf } from './file-analyses.ts';
import { type GlossedMorph, interlinearOf, type TokenAnalysis } from './interlinear.ts';
import { type MorphPattern, type Term, termsOf, wildcardMatcher } from './word-pattern.ts';

type Test<Subject> = (subject: Subject) => boolean;

/** What Words, the concordance and Compare make of a pattern. */
export interface WordSearch {
  /** Whether any token of the word with this id fits. */
  hasWord: Test<number>;
  /** For a pattern that looks at analyses, which may differ from one token of a word to the next. */
  hasToken?: Test<TokenAnalysis>;
}

/** A file may give no roles. A morph without one can have any that its place allows. */
function hasRole(morphs: GlossedMorph[], at: number, wanted: MorphPattern['role']): boolean {
  const { role } = morphs[at];
  if (!wanted) return true;
  if (role) return wanted === 'affix' ? role !== 'stem' : role === wanted;
  return wanted === 'prefix'
    ? at < morphs.length - 1
    : wanted === 'suffix'
      ? at > 0
      : wanted === 'stem' || morphs.length > 1;
}

/** `3SG.PST` is found whole, as `3SG` and as `PST`. */
function glossTest(pattern: string): Test<TokenAnalysis> {
  const plain = (text: string) => text.normalize().toLowerCase().replace(/\s+/g, '.');
  const fits = wildcardMatcher(plain(pattern), (text) => [...text]);
  const has = (gloss?: string) => !!gloss && [plain(gloss), ...plain(gloss).split(/[-=.,:;_/>]/)].some(fits);
  return ({ morphs, gloss }) => has(gloss) || morphs.some((morph) => has(morph.gloss));
}

export async function searchFor(session: Session, pattern: string): Promise<WordSearch> {
  const { words, counts, orthography } = session.workspace.corpus;
  const spelt = (text: string) => normaliseWord(text, orthography);
  const matcher = (text: string) =>
    wildcardMatcher(text.replace(/[^*?]+/g, spelt), letterSplitter(orthography));

  function morphsTest(wanted: MorphPattern[]): Test<TokenAnalysis> {
    const tests = wanted.map(({ form }) => matcher(form));
    const isAt = (morphs: GlossedMorph[], at: number, nth: number) =>
      at < morphs.length &&
      hasRole(morphs, at, wanted[nth].role) &&
      [morphs[at].form, morphs[at].underlying].some((form) => form && tests[nth](spelt(form)));
    return ({ morphs }) =>
      morphs.some((_, first) => wanted.every((_, nth) => isAt(morphs, first + nth, nth)));
  }

  /** Analysing a word is slow. Unless a file gives it underlying forms, it must have the letters of its morphs. */
  function quickTest(wanted: MorphPattern[]): Test<number> {
    const pieces = wanted.flatMap(({ form }) => form.split(/[*?]/).map(spelt));
    const inFiles = fileAnalysesOf(session.workspace.corpus);
    return (id) => pieces.every((piece) => words[id].includes(piece)) || inFiles.of(words[id]).length > 0;
  }

  async function wordTest(term: Term & { kind: 'letters' | 'morpheme' }): Promise<Test<number>> {
    if (term.kind === 'letters') {
      const [fits, plain] = [matcher(term.text), spelt(term.text)];
      return /[*?]/.test(term.text) ? (id) => fits(words[id]) : (id) => words[id].includes(plain);
    }
    const grammar = await grammarOf(session);
    const index = grammar.indexOf(spelt(term.text));
    const ids = new Set(index < 0 ? [] : grammar.wordsWith(index));
    return (id) => ids.has(id);
  }

  const [ofWords, ofTokens]: [Test<number>[], Test<TokenAnalysis>[]] = [[], []];
  for (const term of termsOf(pattern)) {
    if (term.kind === 'morphs') {
      ofWords.push(quickTest(term.morphs));
      ofTokens.push(morphsTest(term.morphs));
    } else if (term.kind === 'gloss') ofTokens.push(glossTest(term.text));
    else ofWords.push(await wordTest(term));
  }
  const isWord = (id: number) => ofWords.every((test) => test(id));
  if (ofTokens.length === 0) return { hasWord: isWord };
  const interlinear = await interlinearOf(session);
  const hasToken = (token: TokenAnalysis) => ofTokens.every((test) => test(token));
  return { hasToken, hasWord: (id) => isWord(id) && interlinear.type(words[id], counts[id]).some(hasToken) };
}

/** The ids that pass a test, in the order given. */
export async function idsWhere(
  { task }: Session,
  ids: ArrayLike<number>,
  test: Test<number>,
): Promise<number[]> {
  const found: number[] = [];
  const batch = (from: number, to: number) => {
    for (let at = from; at < to; at++) if (test(ids[at])) found.push(ids[at]);
  };
  await inBatches(task, 'Finding words', ids.length, batch, 256);
  return found;
}
