import type { Learner } from '../method.ts';
import type { Analyses, Place } from '../model.ts';
import { learn as learnMorfessor } from '../morfessor/learn.ts';
import type { MorfessorSettings } from '../morfessor/parameters.ts';
import { learn as learnParamor } from '../paramor/learn.ts';
import type { ParamorSettings } from '../paramor/parameters.ts';
import { distinct, unionOf } from '../shared/cuts.ts';
import { firstMorph, fromCuts, longestMorph, type StemRule } from '../shared/from-cuts.ts';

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

function combination(
  join: (byParamor: Analyses, byMorfessor: Analyses) => Analyses,
  stemRule: StemRule,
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
      return {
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
    },
  };
}

export const asAlternatives = combination(
  (byParamor, byMorfessor) => distinct([...byParamor, ...byMorfessor]),
  firstMorph,
);

export const asOneAnalysis = combination(
  (byParamor, byMorfessor) => [unionOf(...byParamor, ...byMorfessor)],
  longestMorph,
  // Morfessor cuts off prefixes too.
  'both',
);
