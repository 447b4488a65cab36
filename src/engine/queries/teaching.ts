import { hasMorphs } from '../../corpus/answer-key.ts';
import { checkedWords, NO_DECISIONS, type Rule } from '../../corpus/decisions.ts';
import { letterSplitter } from '../../corpus/orthography.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';
import type { RoledMorph } from '../../grammar/role.ts';
import type { Model } from '../../methods/model.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { NO_LABELS } from '../../corpus/annotation.ts';
import { applyRule, areSame, boundaryTest, mayFit } from '../decisions/rules.ts';
import { givenWords } from '../decisions/rulings.ts';
import { suggestWords } from '../decisions/suggest.ts';
import { grammarOf, hasSettledRoles, type RoleFinder, roleFinder } from '../run/grammar.ts';
import { lastAnswer, type Session } from '../run/session.ts';

export interface WordChange {
  word: string;
  before: RoledMorph[];
  after: RoledMorph[];
}

/** The start of a list of changed words, the most frequent first. */
export interface Changes {
  total: number;
  rows: WordChange[];
}

const plain = (morphs: RoledMorph[]) => morphs.map(({ form, role }) => ({ form, role }));

async function wordsWhere({ workspace, task }: Session, test: (word: string, id: number) => boolean) {
  const { words } = workspace.corpus;
  const found: string[] = [];
  const batch = (from: number, to: number) => {
    for (let id = from; id < to; id++) if (test(words[id], id)) found.push(words[id]);
  };
  await inBatches(task, 'Comparing words', words.length, batch, 256);
  return found;
}

const changesOf = (words: string[], most: number, before: RoleFinder, after: RoleFinder): Changes => ({
  total: words.length,
  rows: words
    .slice(0, most)
    .map((word) => ({ word, before: plain(before(word)), after: plain(after(word)) })),
});

const areEqual = <T>(a?: readonly T[], b?: readonly T[]) =>
  a === b || (a?.length === b?.length && !!a?.every((item, at) => item === b?.[at]));

/** Rules out the words that have the same cuts and roles in two models, which is quicker than spelling out their morphs. */
async function wordsAtIssue(a: Model, b: Model, task: Task): Promise<(word: string, id: number) => boolean> {
  // Roles that the grammar infers may change in any word.
  if (!hasSettledRoles(a) || !hasSettledRoles(b) || a.sought !== b.sought) return () => true;
  const [inA, inB] = [await a.analyseAll(task), await b.analyseAll(task)];
  return (word, id) => !areEqual(inA(id)[0], inB(id)[0]) || !areEqual(a.roles?.(word), b.roles?.(word));
}

const differences = lastAnswer<{ recut: string[]; regrouped: number }>();

export interface LastChange extends Changes {
  /** More than one where the next came while the method was still learning. */
  decisions: number;
  /** How many other words have the same morphs, but as other morphemes. */
  regrouped: number;
  /** How many words like a corrected one the method left unchanged, to keep within its limit. */
  heldBack: number;
}

function heldBackSince(old: Session['run'], { model, decisions = NO_DECISIONS }: Session['run']): number {
  const earlier = checkedWords(old.decisions ?? NO_DECISIONS);
  return [...checkedWords(decisions)]
    .filter(([word, own]) => own.local && JSON.stringify(own) !== JSON.stringify(earlier.get(word)))
    .reduce((sum, [word]) => sum + (model.heldBack?.(word) ?? 0), 0);
}

/** The words whose cuts or roles the last decision changed. Undefined if the method or its settings changed too. */
export async function lastChange(session: Session, most: number): Promise<LastChange | undefined> {
  const { run, earlier, task } = session;
  if (!earlier) return undefined;
  const old = { ...session, run: await earlier.run(task) };
  if (old.run.method !== run.method || JSON.stringify(old.run.settings) !== JSON.stringify(run.settings))
    return undefined;
  const [before, after] = [await roleFinder(old), await roleFinder(session)];
  const [was, is] = [old.run, run].map(({ model }) => model.sameWordsAs ?? model);
  const { recut, regrouped } = await differences(run, [], async () => {
    if (was === is) return { recut: [], regrouped: 0 };
    const mayDiffer = await wordsAtIssue(was, is, task);
    const recut = await wordsWhere(
      session,
      (word, id) => mayDiffer(word, id) && !areSame(before(word), after(word)),
    );
    const [a, b] = [was, is].map(({ constraints: { variants = [], homonyms = [] } = {} }) =>
      JSON.stringify([variants, homonyms]),
    );
    if (a === b || recut.length > 0) return { recut, regrouped: 0 };
    const grammars = [await grammarOf(old), await grammarOf(session)];
    const idsIn = (id: number) =>
      grammars.map(({ word, idOf }) =>
        word(id)
          .morphs.map(({ morpheme }) => idOf(morpheme))
          .join(' '),
      );
    return { recut, regrouped: (await wordsWhere(session, (_, id) => new Set(idsIn(id)).size > 1)).length };
  });
  return {
    ...changesOf(recut, most, before, after),
    regrouped,
    heldBack: heldBackSince(old.run, run),
    decisions: earlier.decisions,
  };
}

export interface RulePreview extends Changes {
  /** Spelt as the corpus is. */
  rule: Rule;
  /** How many more it would change, were their analyses not the user's or a file's. */
  given: number;
}

/** The words that a further rule would change. */
export async function preview(
  session: Session,
  { rule: typed, most }: { rule: Rule; most: number },
): Promise<RulePreview> {
  const { workspace, run } = session;
  const rule = {
    ...typed,
    forms: typed.forms.map((form) => normaliseWord(form, workspace.corpus.orthography) || form),
  };
  const [before, fits] = [await roleFinder(session), mayFit(rule)];
  const isBoundary = boundaryTest(workspace.vocabulary().spell);
  const ruled = (word: string) => applyRule(before(word), rule, isBoundary);
  const all = await wordsWhere(session, (word) => fits(word) && ruled(word) !== undefined);
  const given = givenWords(run.decisions ?? NO_DECISIONS, run.labels ?? NO_LABELS);
  const free = all.filter((word) => !given(word));
  return {
    ...changesOf(free, most, before, (word) => ruled(word) ?? []),
    rule,
    given: all.length - free.length,
  };
}

export interface Question {
  word: string;
  letters: string[];
  morphs: RoledMorph[];
}

const rankings = lastAnswer<string[]>();

/** The next words to check, with their analyses as they are now. */
export async function questions(
  session: Session,
  { count, skipped }: { count: number; skipped: string[] },
): Promise<Question[]> {
  const lettersOf = letterSplitter(session.workspace.corpus.orthography);
  const passed = new Set(skipped);
  const { model, labels = NO_LABELS, decisions = NO_DECISIONS } = session.run;
  // Where the method suggests none, the choice depends only on the words that are known, and outlasts the run.
  const owner = model.suggestions
    ? (model.sameWordsAs ?? model)
    : labels === NO_LABELS
      ? session.workspace
      : labels;
  const words = await rankings(owner, [count, skipped, decisions.words], () =>
    suggestWords(session, count, (word) => !passed.has(word) && lettersOf(word).length > 1),
  );
  const morphsIn = await roleFinder(session);
  return words.map((word) => ({ word, letters: lettersOf(word), morphs: plain(morphsIn(word)) }));
}

const UNALIGNED_NAMED = 3;

/** How many words have an analysis that is not the method's. */
export function known({ workspace: { corpus }, run }: Session) {
  const { words, unaligned } = run.labels ?? NO_LABELS;
  return {
    /** Whether the corpus has analyses of its own, used or not. */
    hasOwn: corpus.keys.some(hasMorphs),
    fromFiles: words.size,
    unaligned: { total: unaligned.length, examples: unaligned.slice(0, UNALIGNED_NAMED) },
    checked: checkedWords(run.decisions ?? NO_DECISIONS).size,
  };
}
