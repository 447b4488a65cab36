import { evaluate } from '../../evaluation/evaluate.ts';
import type { Scores } from '../../evaluation/metric.ts';
import { baselineOf } from '../../evaluation/baseline.ts';
import type { Role } from '../../grammar/role.ts';
import type { Analyses, Model, Paradigm, Place } from '../../methods/model.ts';
import type { Phrase } from '../../methods/phrase.ts';
import { inBatches } from '../../support/task.ts';
import { type Comparison, compareModels, type Holder, nearestParadigm } from '../browse/comparison.ts';
import { roleFinder } from '../run/grammar.ts';
import { lastAnswer, type Page, pageOf, type Range, type Session } from '../run/session.ts';
import { type AffixSet, affixSetOf } from '../run/summaries.ts';
import { searchFor } from '../browse/word-search.ts';
import type { Run, RunRequest } from '../run/workspace.ts';
import { answersIn, classesHolding, type KeyAnswer } from '../scoring/key-answers.ts';
import type { ScoringReference } from '../scoring/key-references.ts';
import { scorerFor, unseenKey } from '../scoring/unseen-key.ts';

// Run A is the session's own. Each query names run B, which is made when first asked for.

interface Against {
  other: RunRequest;
}

const otherRuns = lastAnswer<Run>();
const comparisons = lastAnswer<Comparison>();

/** Without the user's decisions, which would show as differences between the methods. */
const modelA = ({ run }: Session) => run.undecided ?? run.model;

const runB = ({ workspace, task }: Session, other: RunRequest) =>
  otherRuns(workspace, [other], () => workspace.run(other, task));

const comparisonWith = (session: Session, other: RunRequest) =>
  comparisons(session.run, [other], async () => {
    const { model } = await runB(session, other);
    return compareModels(modelA(session), model, session.workspace.corpus.words.length, session.task);
  });

export interface Overview extends Against {
  /** Run B's. */
  notices: Phrase[];
  types: number;
  /** Words cut differently, by the run that has the extra cuts. */
  words: Record<Holder, number>;
  paradigms: Record<Holder, number>;
  cuts: Record<Holder, number>;
}

function tally(holders: Holder[]): Record<Holder, number> {
  const counts = { a: 0, b: 0, both: 0 };
  for (const holder of holders) counts[holder]++;
  return counts;
}

export async function overview(session: Session, { other }: Against): Promise<Overview> {
  const { differences, paradigms, cuts } = await comparisonWith(session, other);
  return {
    other,
    notices: (await runB(session, other)).model.notices,
    types: session.workspace.corpus.words.length,
    words: tally(differences.map(({ extra }) => extra)),
    paradigms: tally(paradigms.map(({ holder }) => holder)),
    cuts,
  };
}

/** Both runs are scored on the same words: those that run A has not learnt from. */
export async function scores(
  session: Session,
  { other, scoring }: Against & { scoring: ScoringReference },
): Promise<Record<'a' | 'b' | 'baseline', Scores>> {
  const { workspace, task } = session;
  const key = await unseenKey(session, scoring);
  const { predictions } = await scorerFor(workspace, scoring);
  async function scoresOf(model: Model): Promise<Scores> {
    const { precision, recall, f1 } = await evaluate(scoring.metric, await predictions(model, task), key, {
      task,
    });
    return { precision, recall, f1 };
  }
  return {
    a: await scoresOf(modelA(session)),
    b: await scoresOf((await runB(session, other)).model),
    baseline: await baselineOf(scoring.metric, key, { task }),
  };
}

export interface WordFilter extends Against {
  pattern: string;
  show: Holder | 'all';
  /** Whose key's answers are wanted. */
  scoring?: ScoringReference;
  /** Leaves out the words that the key lacks. */
  inKeyOnly?: boolean;
}

export interface WordPair {
  word: string;
  a: Analyses;
  b: Analyses;
  /** Of each run's first analysis. */
  roles: Record<'a' | 'b', Role[]>;
  answer?: KeyAnswer;
}

const matches = lastAnswer<string[]>();

export async function words(
  session: Session,
  { other, pattern, show, scoring, inKeyOnly, ...range }: WordFilter & Range,
): Promise<Page<WordPair>> {
  const { words } = session.workspace.corpus;
  const comparison = await comparisonWith(session, other);
  const answers = scoring && answersIn((await scorerFor(session.workspace, scoring)).key);
  const found = await matches(comparison, [pattern, show, inKeyOnly && scoring], async () => {
    const { hasWord } = await searchFor(session, pattern);
    const fitting: string[] = [];
    await inBatches(session.task, 'Finding words', comparison.differences.length, (from, to) => {
      for (const { id, extra } of comparison.differences.slice(from, to)) {
        if (inKeyOnly && answers && !answers.has(words[id])) continue;
        if ((show === 'all' || show === extra) && hasWord(id)) fitting.push(words[id]);
      }
    });
    return fitting;
  });
  const { model } = await runB(session, other);
  const rolesUnder = async (own: Model) => {
    const morphsIn = await roleFinder({ ...session, run: { model: own } });
    return (word: string) => morphsIn(word).map(({ role }) => role);
  };
  const [rolesA, rolesB] = [await rolesUnder(modelA(session)), await rolesUnder(model)];
  return pageOf(found, range, (word) => ({
    word,
    a: modelA(session).analyse(word),
    b: model.analyse(word),
    roles: { a: rolesA(word), b: rolesB(word) },
    answer: answers?.get(word),
  }));
}

export interface Dispute {
  a: Place;
  b: Place;
}

/** What each run says of the places that only one of them cuts or, if there are none, of those that both do. */
export async function evidence(
  session: Session,
  { other, word }: Against & { word: string },
): Promise<Dispute[]> {
  const byB = new Map((await runB(session, other)).model.explain(word).map((place) => [place.at, place]));
  const places = modelA(session)
    .explain(word)
    .map((a) => ({ a, b: byB.get(a.at) ?? { at: a.at, cut: false, reasons: [] } }));
  const disputed = places.filter(({ a, b }) => a.cut !== b.cut);
  return disputed.length > 0 ? disputed : places.filter(({ a }) => a.cut);
}

export interface ComparedParadigm extends AffixSet {
  rank: number;
  stemCount: number;
  /** The key's classes that hold all of its affixes. Undefined without a key of classes. */
  classes?: string[];
}

export interface ParadigmComparison {
  holder: Holder;
  /** On the side of a run that lacks the paradigm, this is its nearest one, if any is near. */
  a?: ComparedParadigm;
  b?: ComparedParadigm;
}

export async function paradigms(
  session: Session,
  { other, show, scoring, ...range }: Pick<WordFilter, 'other' | 'show' | 'scoring'> & Range,
): Promise<Page<ParadigmComparison>> {
  const pairs = (await comparisonWith(session, other)).paradigms;
  const inA = await modelA(session).paradigms(session.task);
  const inB = await (await runB(session, other)).model.paradigms(session.task);
  const key = scoring && (await scorerFor(session.workspace, scoring)).key;
  function sideOf(among: Paradigm[], own?: Paradigm, opposite?: Paradigm): ComparedParadigm | undefined {
    const paradigm = own ?? (opposite && nearestParadigm(opposite, among));
    return (
      paradigm && {
        ...affixSetOf(paradigm),
        rank: among.indexOf(paradigm) + 1,
        stemCount: paradigm.stemCount,
        classes: key && classesHolding(key, paradigm.affixes),
      }
    );
  }
  const wanted = pairs.filter(({ holder }) => show === 'all' || show === holder);
  return pageOf(wanted, range, ({ holder, a, b }) => ({
    holder,
    a: sideOf(inA, a, b),
    b: sideOf(inB, b, a),
  }));
}
