import type { AnswerKey } from '../../corpus/answer-key.ts';
import { type Decisions, NO_DECISIONS } from '../../corpus/decisions.ts';
import { formatAffixes } from '../../lattice/notation.ts';
import { wordTest } from '../run/predictions.ts';
import type { Workspace } from '../run/workspace.ts';
import { spellerOf } from './accepted-table.ts';
import { wordAt } from './cells.ts';

/** The decisions as answer keys, leaving out any that would be empty. Score `run.undecided` against them. */
export function decisionKeys(
  workspace: Workspace,
  { paradigms, words }: Decisions = NO_DECISIONS,
): AnswerKey[] {
  const isWord = wordTest(workspace);
  const accepted = paradigms.filter(({ verdict }) => verdict === 'accepted');
  const classes = accepted.map(({ name, affixes }) => ({ name: name ?? formatAffixes(affixes), affixes }));
  const clusters = accepted
    .flatMap((decision) => {
      const { stems = [], affixes } = decision;
      const shape = { ...decision, formOf: spellerOf(decision) };
      return stems.map((stem) => affixes.flatMap((affix) => wordAt(shape, stem, affix) ?? []).filter(isWord));
    })
    .filter((forms) => forms.length > 0);

  const keys: AnswerKey[] = [];
  if (words.length > 0) {
    const name = 'Your corrected words';
    keys.push({ kind: 'segmentations', name, words: words.map((morphs) => [morphs.join(''), [morphs]]) });
  }
  if (classes.length > 0) keys.push({ kind: 'classes', name: 'Your accepted paradigms', classes });
  if (clusters.length > 0)
    keys.push({ kind: 'clusters', name: 'The rows of your accepted paradigms', clusters });
  return keys;
}
