import { baselineOf } from '../../evaluation/baseline.ts';
import { evaluate, type Evaluation } from '../../evaluation/evaluate.ts';
import { wordsOf } from '../../evaluation/fit-key.ts';
import { ambiguityHijacking, sharedMorphemePadding } from '../../evaluation/gaming.ts';
import type { AnalysesOf, Mistake, Relabelling, Scores } from '../../evaluation/metric.ts';
import { metricNamed } from '../../evaluation/metrics.ts';
import { once } from '../../support/collections.ts';
import { byCodePoint } from '../../support/text.ts';
import { keyAt, type KeyReference, scoringAt, type ScoringReference } from '../scoring/key-references.ts';
import { outputAgainstKey } from '../scoring/output-scoring.ts';
import { predictionsOf } from '../run/predictions.ts';
import { scorerFor, unseenKey } from '../scoring/unseen-key.ts';
import { reportOn, type ScoreReport } from '../scoring/scoring.ts';
import { lastAnswer, type Session } from '../run/session.ts';
import { type Measures, measuresOf } from '../scoring/sweep/measure.ts';
import type { RunRequest } from '../run/workspace.ts';

/** What is scored, and how. */
export interface Assessment {
  scoring: ScoringReference;
  /** Another program's output. Without one, the newest run, before the user's decisions are laid over it. */
  output?: KeyReference;
}

async function sidesOf(session: Session, { scoring, output }: Assessment) {
  const { workspace, run, task } = session;
  if (output) {
    const [predicted, how] = [await keyAt(workspace, output), await scoringAt(workspace, scoring)];
    return outputAgainstKey(predicted, how, workspace.corpus.orthography);
  }
  const key = await unseenKey(session, scoring);
  const { predictions } = await scorerFor(workspace, scoring);
  return { key, predictions: await predictions(run.undecided ?? run.model, task) };
}

/** How many words of the key the method has learnt from, and how many of those came from files. */
export async function leftOut({ workspace, run }: Session, scoring: ScoringReference) {
  const { learnt, labels } = run;
  if (!learnt?.size) return undefined;
  const words = wordsOf((await scorerFor(workspace, scoring)).key);
  const seen = words.filter((word) => learnt.has(word));
  return {
    words: words.length,
    learnt: seen.length,
    fromFiles: seen.filter((word) => labels?.words.has(word)).length,
  };
}

const evaluations = lastAnswer<Evaluation>();

function evaluated(session: Session, { scoring, output }: Assessment): Promise<Evaluation> {
  return evaluations(session.run, [scoring, output], async () => {
    const { predictions, key } = await sidesOf(session, { scoring, output });
    const { relabelling, ...evaluation } = await evaluate(scoring.metric, predictions, key, session);
    return {
      ...evaluation,
      mistakes: once(evaluation.mistakes),
      relabelling: relabelling && once(relabelling),
    };
  });
}

async function baselineFor(session: Session, { scoring, output }: Assessment): Promise<Scores> {
  const { workspace, run, task } = session;
  if (!output && !run.learnt?.size) return (await scorerFor(workspace, scoring)).baseline(task);
  const key = output ? (await sidesOf(session, { scoring, output })).key : await unseenKey(session, scoring);
  return baselineOf(scoring.metric, key, { task });
}

export async function report(
  session: Session,
  assessment: Assessment,
): Promise<ScoreReport & { baseline: Scores }> {
  const scores = await reportOn(await evaluated(session, assessment), session.task);
  return { ...scores, baseline: await baselineFor(session, assessment) };
}

export interface BriefScores extends Scores {
  baseline: Scores;
  /** The request that was answered, unless the method has learnt from the user's analyses too. */
  run?: RunRequest;
}

/** The newest run's scores, without the intervals, which take time. */
export async function brief(session: Session, scoring: ScoringReference): Promise<BriefScores> {
  const { method, settings, learnt } = session.run;
  const { precision, recall, f1 } = await evaluated(session, { scoring });
  const run = method && !learnt?.size ? { method: method.name, settings } : undefined;
  return { precision, recall, f1, baseline: await baselineFor(session, { scoring }), run };
}

/** The newest run as a sweep would measure it, with the request that it answers. */
export async function measures(
  { workspace, run, task }: Session,
  { scoring }: { scoring?: ScoringReference },
): Promise<{ run: RunRequest; measures: Measures } | undefined> {
  // A sweep's runs are not told of the user's analyses.
  if (!run.method || run.learnt?.size) return undefined;
  const scorer = scoring && (await scorerFor(workspace, scoring));
  return {
    run: { method: run.method.name, settings: run.settings },
    measures: await measuresOf(workspace, run.undecided ?? run.model, { scorer, intervals: true }, task),
  };
}

/** The start of a longer list. */
interface Excerpt<Row> {
  total: number;
  rows: Row[];
}

const excerpt = <Row>(rows: Row[], count: number): Excerpt<Row> => ({
  total: rows.length,
  rows: rows.slice(0, count),
});

export interface Blame {
  fault: 'wrong' | 'missed';
  affix: string;
}

export type MistakeGroups = Record<Blame['fault'], Excerpt<{ affix: string; count: number }>>;

/** The affixes that are most often wrong, and most often missed. */
export async function mistakeGroups(
  session: Session,
  input: Assessment & { count: number },
): Promise<MistakeGroups> {
  const mistakes = (await evaluated(session, input)).mistakes();
  function groupsBy(fault: Blame['fault']) {
    const counts = new Map<string, number>();
    for (const mistake of mistakes)
      for (const affix of mistake[fault]) counts.set(affix, (counts.get(affix) ?? 0) + 1);
    const groups = Array.from(counts, ([affix, count]) => ({ affix, count }));
    return excerpt(
      groups.sort((a, b) => b.count - a.count || byCodePoint(a.affix, b.affix)),
      input.count,
    );
  }
  return { wrong: groupsBy('wrong'), missed: groupsBy('missed') };
}

export async function mistakes(
  session: Session,
  { blame, count, ...assessment }: Assessment & { blame?: Blame; count: number },
): Promise<Excerpt<Mistake>> {
  const all = (await evaluated(session, assessment)).mistakes();
  return excerpt(blame ? all.filter((mistake) => mistake[blame.fault].includes(blame.affix)) : all, count);
}

/** EMMA's matching of morphs with labels, and the words, all or with one morph, in the key's labels. */
export async function relabelling(
  session: Session,
  input: Assessment & { morph?: string; matches: number; words: number },
): Promise<{ [Part in keyof Relabelling]: Excerpt<Relabelling[Part][number]> }> {
  const { matches = [], words = [] } = (await evaluated(session, input)).relabelling?.() ?? {};
  const { morph } = input;
  const wanted =
    morph === undefined ? words : words.filter(({ predicted }) => predicted.flat().includes(morph));
  return { matches: excerpt(matches, input.matches), words: excerpt(wanted, input.words) };
}

export interface Gaming {
  scores: { metric: string; honest: Scores; gamed: Scores; baseline: Scores }[];
  example?: { word: string; honest: string[][]; gamed: string[][] };
}

/** Both metrics, before and after the two tricks of the EMMA paper. `accomplice` supplies the second analyses. */
export async function gaming(
  session: Session,
  { accomplice, padding, ...assessment }: Assessment & { accomplice?: RunRequest; padding: boolean },
): Promise<Gaming> {
  const { workspace, task } = session;
  const scoring = { ...assessment.scoring, metric: 'emma' };
  const { predictions, key } = await sidesOf(session, { ...assessment, scoring });
  const none: AnalysesOf = () => undefined;
  const honest = predictions.analyses ?? none;
  let gamed = honest;
  if (accomplice) {
    const { model } = await workspace.run(accomplice, task);
    gamed = ambiguityHijacking(
      gamed,
      (await predictionsOf(workspace, model, 'analyses', task)).analyses ?? none,
    );
  }
  if (padding) gamed = sharedMorphemePadding(gamed);

  async function scoresOf(metric: string, analyses: AnalysesOf): Promise<Scores> {
    const { precision, recall, f1 } = await evaluate(metric, { analyses }, key, { task });
    return { precision, recall, f1 };
  }
  const scores: Gaming['scores'] = [];
  for (const metric of ['morpho-challenge', 'emma']) {
    const before = await scoresOf(metric, honest);
    const after = gamed === honest ? before : await scoresOf(metric, gamed);
    const baseline = await baselineOf(metric, key, { task });
    scores.push({ metric: metricNamed(metric).label, honest: before, gamed: after, baseline });
  }
  const cut = ('words' in key ? key.words : [])
    .map(([word]) => word)
    .filter((word) => (honest(word)?.[0].length ?? 0) > 1);
  const word = cut.find((each) => !accomplice || gamed(each)?.length !== honest(each)?.length) ?? cut.at(0);
  return {
    scores,
    example: word === undefined ? undefined : { word, honest: honest(word) ?? [], gamed: gamed(word) ?? [] },
  };
}
