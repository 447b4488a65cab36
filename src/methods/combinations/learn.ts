import type { Task } from '../../support/task.ts';
import type { Learner } from '../method.ts';
import type { Analyses, Model, Place } from '../model.ts';
import { learn as learnMorfessor } from '../morfessor/learn.ts';
import type { MorfessorSettings } from '../morfessor/parameters.ts';
import { learn as learnParamor } from '../paramor/learn.ts';
import type { ParamorSettings } from '../paramor/parameters.ts';
import { distinct, unionOf } from '../shared/cuts.ts';
import { firstMorph, fromCuts, longestMorph, type StemRule } from '../shared/from-cuts.ts';
import { type WalkthroughParts, withWalkthrough } from '../shared/walkthrough-result.ts';

/** A cut gives the reasons of the systems that proposed it; any other place gives those of both. */
function joinPlaces(byParamor: Place, byMorfessor: Place): Place {
  const cut = byParamor.cut || byMorfessor.cut;
  const reasonsOf = (source: string, place: Place) =>
    place.cut === cut ? place.reasons.map(({ text }) => ({ source, text })) : [];
  return {
    at: byParamor.at,
    cut,
    reasons: [...reasonsOf('ParaMor', byParamor), ...reasonsOf('Morfessor', byMorfessor)],
  };
}

/** A system's own clusters play no part in the combination. */
async function stagesUpToCuts(system: string, model: Model, word: string, task: Task) {
  const stages = (await model.walkthrough?.(word, task)) ?? [];
  return stages.slice(0, -1).map((stage) => ({ ...stage, name: `${system}: ${stage.name}` }));
}

function combination(
  join: (byParamor: Analyses, byMorfessor: Analyses) => Analyses,
  stemRule: StemRule,
  rules: Omit<WalkthroughParts, 'learning'>,
  sought?: 'both',
): Learner {
  return {
    async learn(context, settings) {
      const paramor = await learnParamor(context, settings as ParamorSettings);
      const morfessor = await learnMorfessor(context, settings as MorfessorSettings);
      const joined = fromCuts(
        context.vocabulary,
        {
          analyse: (word) => join(paramor.analyse(word), morfessor.analyse(word)),
          async analyseAll(task) {
            const [first, second] = [await paramor.analyseAll(task), await morfessor.analyseAll(task)];
            return (id) => join(first(id), second(id));
          },
        },
        stemRule,
      );
      const model: Model = {
        ...paramor,
        sought,
        analyse: joined.analyse,
        analyseAll: joined.analyseAll,
        clusters: joined.clusters,
        notices: [...paramor.notices, ...morfessor.notices],
        explain(word) {
          const byMorfessor = morfessor.explain(word);
          return paramor.explain(word).map((place, index) => joinPlaces(place, byMorfessor[index]));
        },
        details: { ...paramor.details, ...morfessor.details },
      };
      return withWalkthrough(context.vocabulary, model, {
        ...rules,
        learning: async (word, task) => [
          ...(await stagesUpToCuts('ParaMor', paramor, word, task)),
          ...(await stagesUpToCuts('Morfessor', morfessor, word, task)),
        ],
      });
    },
  };
}

export const asAlternatives = combination(
  (byParamor, byMorfessor) => distinct([...byParamor, ...byMorfessor]),
  firstMorph,
  {
    cutting: 'The two systems’ analyses are listed as alternatives, ParaMor’s first.',
    clustering: 'Words are clustered by the stem of their first analysis.',
  },
);

export const asOneAnalysis = combination(
  (byParamor, byMorfessor) => [unionOf(...byParamor, ...byMorfessor)],
  longestMorph,
  {
    cutting: 'A word is cut wherever either system cuts it.',
    clustering: 'Words with the same longest morph form a cluster.',
  },
  // Morfessor cuts off prefixes too.
  'both',
);
