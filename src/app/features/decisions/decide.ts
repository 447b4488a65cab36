import {
  countDecisions,
  type Decisions,
  NO_DECISIONS,
  type ParadigmDecision,
} from '../../../corpus/decisions.ts';
import type { Direction } from '../../../corpus/vocabulary.ts';
import type * as VerdictQueries from '../../../engine/queries/verdicts.ts';
import { type AffixSet, affixSetOf, paradigmKey } from '../../../engine/run/summaries.ts';
import { report } from '../../state/messages.ts';
import { ask, queriesOf, type Query } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { setDecisions } from '../../state/undo.ts';

export const verdicts = queriesOf<typeof VerdictQueries>('verdicts');

export const useDecisions = (): Decisions => useApp(({ work }) => work.decisions ?? NO_DECISIONS);

export function useDecisionOn(set: AffixSet): ParadigmDecision | undefined {
  const key = paradigmKey(set);
  return useDecisions().paradigms.find((decision) => paradigmKey(decision) === key);
}

function change(label: string, edit: (decisions: Decisions) => Partial<Decisions>) {
  const before = useApp.getState().work.decisions ?? NO_DECISIONS;
  const after = { ...before, ...edit(before) };
  setDecisions(countDecisions(after) > 0 ? after : undefined, label);
}

/** Replaces an item where it stands, adds it, or with `undefined` removes it. */
function put<Item>(
  items: Item[],
  isIt: (item: Item) => boolean,
  make: (old?: Item) => Item | undefined,
): Item[] {
  const at = items.findIndex(isIt);
  const made = make(items[at]);
  return items.toSpliced(at < 0 ? items.length : at, 1, ...(made === undefined ? [] : [made]));
}

const putParadigm = (
  all: ParadigmDecision[],
  set: AffixSet,
  make: (old?: ParadigmDecision) => Partial<ParadigmDecision>,
) =>
  put(
    all,
    (decision) => paradigmKey(decision) === paradigmKey(set),
    (old) => {
      const made = { ...make(old), ...affixSetOf(set) };
      return made.verdict || made.name || made.note ? made : undefined;
    },
  );

/** Has the engine work out a verdict, and records it. Gives the paradigm that results, or nothing if it was refused. */
export async function pass<Input>(
  verdict: Query<Input, ParadigmDecision[]>,
  input: Input,
): Promise<ParadigmDecision | undefined> {
  const { corpus } = useApp.getState();
  const made = await ask(verdict, input).catch(report);
  if (!made || useApp.getState().corpus !== corpus) return undefined;
  change(`“${verdict.name} paradigm”`, ({ paradigms }) => ({
    paradigms: made.reduce(
      (all, decision) =>
        // The user may have typed a name or a note while the engine was at work.
        putParadigm(all, decision, (old) => ({
          ...decision,
          name: old?.name ?? decision.name,
          note: decision.note ?? old?.note,
        })),
      paradigms,
    ),
  }));
  return made.at(-1);
}

/** Its name and note stay. */
export const clearVerdict = (set: AffixSet): void =>
  change('taking back a verdict', ({ paradigms }) => ({
    paradigms: putParadigm(paradigms, set, (old) => ({ name: old?.name, note: old?.note })),
  }));

export const forgetParadigm = (set: AffixSet): void =>
  change('the removal of a decision', ({ paradigms }) => ({
    paradigms: putParadigm(paradigms, set, () => ({})),
  }));

export const annotate = (set: AffixSet, field: 'name' | 'note', text: string): void =>
  change(`the change of a paradigm’s ${field}`, ({ paradigms }) => ({
    paradigms: putParadigm(paradigms, set, (old) => ({ ...old, [field]: text || undefined })),
  }));

export const gloss = (affix: string, direction: Direction, text: string): void =>
  change('the change of a gloss', ({ glosses }) => ({
    glosses: put(
      glosses,
      (each) => each.affix === affix && each.direction === direction,
      () => (text === '' ? undefined : { affix, direction, gloss: text }),
    ),
  }));

/** Without `morphs`, the word goes back to the method. */
export const correctWord = (word: string, morphs?: string[]): void =>
  change('the change of a word’s cuts', ({ words }) => ({
    words: put(
      words,
      (each) => each.join('') === word,
      () => morphs,
    ),
  }));
