import type { ParadigmDecision } from '../../../corpus/decisions.ts';
import type * as VerdictQueries from '../../../engine/queries/verdicts.ts';
import { type AffixSet, affixSetOf, paradigmKey } from '../../../engine/run/summaries.ts';
import { report } from '../../state/messages.ts';
import { ask, queriesOf, type Query } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { change, put, useDecisions } from './change.ts';

export const verdicts = queriesOf<typeof VerdictQueries>('verdicts');

export function useDecisionOn(set: AffixSet): ParadigmDecision | undefined {
  const key = paradigmKey(set);
  return useDecisions().paradigms.find((decision) => paradigmKey(decision) === key);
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
      return made.verdict || made.takenOut || made.name || made.note ? made : undefined;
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

/** Its name and note stay, and so does what was taken out of a table that was then accepted. */
export const clearVerdict = (set: AffixSet): void =>
  change('taking back a verdict', ({ paradigms }) => ({
    paradigms: putParadigm(paradigms, set, ({ name, note, verdict, takenOut, withdrawn } = { ...set }) => ({
      name,
      note,
      ...(verdict === 'accepted' && takenOut && { takenOut, withdrawn }),
    })),
  }));

export const forgetParadigm = (set: AffixSet): void =>
  change('the removal of a decision', ({ paradigms }) => ({
    paradigms: putParadigm(paradigms, set, () => ({})),
  }));

export const annotate = (set: AffixSet, field: 'name' | 'note', text: string): void =>
  change(`the change of a paradigm’s ${field}`, ({ paradigms }) => ({
    paradigms: putParadigm(paradigms, set, (old) => ({ ...old, [field]: text || undefined })),
  }));
