import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { once } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Context } from '../method.ts';
import { WordTrie } from '../shared/word-trie.ts';
import { AffixCounts } from './affix-counts.ts';
import { maximalCliques } from './affix-groups.ts';
import { type Candidates, generateCandidates, type Scope } from './candidates.ts';
import { conflation } from './conflation.ts';
import { findCuts, type MoonCuts } from './cuts.ts';
import type { ConflationSet } from './picks.ts';
import type { MoonSettings } from './parameters.ts';
import { filterRules, type Rules } from './rules.ts';

/** A group is later held against every stem of each of its affixes. So many of those count as one step. */
const STEMS_PER_STEP = 1000;

/** What each of the paper's four stages found. */
export interface Pipeline {
  vocabulary: Vocabulary;
  /** As run: global where the corpus has no documents to go by. */
  settings: MoonSettings;
  trie: WordTrie;
  /** The candidates that gave the statistics, and those whose words are clustered. */
  counted: Candidates;
  clustered: Candidates;
  counts: AffixCounts;
  rules: Rules;
  groups: number[][];
  hasAllGroups: boolean;
  cuts: MoonCuts;
  setsOf(stem: string): ConflationSet[];
  allSets(task: Task): Promise<ConflationSet[]>;
}

export async function runPipeline(
  { vocabulary, task, stage }: Context,
  asked: MoonSettings,
): Promise<Pipeline> {
  const { words, documents } = vocabulary;
  const settings: MoonSettings =
    documents.length > 1 ? asked : { ...asked, candidates: 'global', clustering: 'global' };
  const candidatesIn = (scope: Scope) =>
    stage('moon candidates', [scope], () => generateCandidates(vocabulary, scope, task));
  const counted = await candidatesIn(settings.candidates);
  const clustered = await candidatesIn(settings.clustering);

  const counts = await stage('moon counts', [settings.candidates], () =>
    AffixCounts.of(words, counted, task),
  );
  const forRules = [settings.candidates, settings.significance, settings['smallest-cell']];
  const rules = await stage('moon rules', forRules, () => filterRules(counts, settings, task));
  const costOf = (group: readonly number[]) =>
    group.reduce((sum, affix) => sum + counts.count(affix), 0) / STEMS_PER_STEP;
  const forGroups = [...forRules, settings['group-budget']];
  const { cliques: groups, complete } = await stage('moon groups', forGroups, () =>
    maximalCliques(rules.partners, { steps: settings['group-budget'], costOf }, task),
  );
  const cuts = await stage('moon cuts', [...forRules, settings.clustering], () =>
    findCuts(words, clustered, counts, rules, task),
  );
  const conflate = once(() => conflation(words, clustered, counts, groups));
  const setsOf = (stem: string) => conflate()(stem);
  const allSets = (task: Task) =>
    stage('moon sets', [...forGroups, settings.clustering], async () => {
      const stems = [...clustered.keys()];
      const sets: ConflationSet[] = [];
      const addSets = (from: number, to: number) => {
        for (const stem of stems.slice(from, to)) for (const set of setsOf(stem)) sets.push(set);
      };
      await inBatches(task, 'Clustering words', stems.length, addSets, 8);
      return sets;
    });

  const trie = await WordTrie.of(vocabulary, task);
  return {
    vocabulary,
    settings,
    trie,
    counted,
    clustered,
    counts,
    rules,
    groups,
    hasAllGroups: complete,
    cuts,
    setsOf,
    allSets,
  };
}
