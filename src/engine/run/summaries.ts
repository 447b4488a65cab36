import type { Corpus } from '../../corpus/corpus.ts';
import type { Direction } from '../../corpus/vocabulary.ts';
import { formatAffixes } from '../../lattice/notation.ts';
import type { Paradigm, Stage } from '../../methods/model.ts';
import type { Settings } from '../../methods/parameters.ts';
import type { Phrase } from '../../methods/phrase.ts';
import type { Session } from './session.ts';
import type { Run } from './workspace.ts';

/** What the page knows of the corpus, which itself stays in the worker. */
export interface CorpusSummary extends Pick<Corpus, 'name' | 'counted' | 'orthography' | 'linesCapped'> {
  types: number;
  tokens: number;
  documents: number;
  hasText: boolean;
}

export const summariseCorpus = (corpus: Corpus): CorpusSummary => ({
  name: corpus.name,
  counted: corpus.counted,
  orthography: corpus.orthography,
  linesCapped: corpus.linesCapped,
  types: corpus.words.length,
  tokens: corpus.counts.reduce((sum, count) => sum + count, 0),
  documents: corpus.documents.length,
  hasText: corpus.documents.some(({ lines }) => lines.length > 0),
});

/** Enough to find a paradigm again, or a CIC. */
export interface AffixSet {
  affixes: string[];
  direction: Direction;
}

export const affixSetOf = ({
  affixes,
  direction = 'suffix',
}: Pick<Paradigm, 'affixes' | 'direction'>): AffixSet => ({ affixes, direction });

export const paradigmKey = ({
  affixes,
  direction = 'suffix',
}: Pick<Paradigm, 'affixes' | 'direction'>): string => `${direction} ${formatAffixes(affixes)}`;

export interface RunSummary {
  method: string;
  settings: Settings;
  /** `change` is against the run before, where that had the same method and stage. */
  stages: (Stage & { change: number })[];
  notices: Phrase[];
  sides: { direction: Direction; hasSearch: boolean }[];
}

export function summariseRun(run: Run, previous: Session['run']): RunSummary {
  const before = previous.method === run.method ? (previous.undecided ?? previous.model) : undefined;
  return {
    method: run.method.name,
    settings: run.settings,
    stages: run.model.stages.map(({ name, count, caption }) => ({
      caption,
      name,
      count,
      change: count - (before?.stages.find((stage) => stage.name === name)?.count ?? count),
    })),
    notices: run.model.notices,
    sides: run.sides.map(({ direction, model }) => ({
      direction: model.lattice?.vocabulary.direction ?? direction,
      hasSearch: model.search !== undefined,
    })),
  };
}
