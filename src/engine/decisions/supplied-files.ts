import type { AnswerKey } from '../../corpus/answer-key.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import type { Work } from '../../formats/project/work-schema.ts';

/** The files whose analyses are taken as right. */
export interface SuppliedFiles {
  /** The corpus's own analyses. */
  own: boolean;
  /** Keys and other corpora. Each outranks those before it, and the corpus's own. */
  others: (AnswerKey | Corpus)[];
}

export const filesOf = ({ learnsFromFiles = true, keys = [], learntKeys = [] }: Work): SuppliedFiles => ({
  own: learnsFromFiles,
  others: keys.filter(({ name }) => learntKeys.includes(name)),
});
