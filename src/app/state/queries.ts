import { useEffect, useId, useState } from 'react';
import type * as DetailQueries from '../../engine/queries/details.ts';
import type { Session } from '../../engine/run/session.ts';
import type { Details } from '../../methods/model.ts';
import { isCancellation, type Progress } from '../../support/task.ts';
import { callEngine, cancelChannel, progressTo } from './engine.ts';
import { report } from './messages.ts';
import { standInFor } from './stand-in.ts';
import { useApp } from './store.ts';
import { inTurn, type Turn } from './turns.ts';

/** Names a function in `engine/queries/`, and carries its types. */
export interface Query<Input, Answer> {
  file: string;
  name: string;
  /** Never set. */
  types?: (input: Input) => Answer;
}

type Queries<File> = {
  [Name in keyof File]: File[Name] extends (session: Session, input: infer Input) => infer Answer
    ? Query<Input, Awaited<Answer>>
    : never;
};

/** `const words = queriesOf<typeof WordQueries>('words')`, with a type-only import, so the code stays in the worker. */
export const queriesOf = <File>(file: string) =>
  new Proxy({}, { get: (_, name) => ({ file, name }) }) as Queries<File>;

interface AskOptions {
  /** A newer question on the same channel cancels this one, as does `cancelChannel`. */
  channel?: string;
  onProgress?: (progress: Progress) => void;
}

let questions = 0;

export function ask<Input, Answer>(
  { file, name }: Query<Input, Answer>,
  input: Input,
  options: AskOptions = {},
): Promise<Answer> {
  const { channel = `question ${++questions}`, onProgress } = options;
  const standIn = standInFor(useApp.getState(), file);
  if (standIn) return standIn.answer({ file, name }, input, channel) as Promise<Answer>;
  return callEngine((engine) =>
    engine.query(channel, file, name, input, progressTo(onProgress)),
  ) as Promise<Answer>;
}

export interface Answered<Input, Answer> {
  /** The last answer, which stays until the next has come. */
  data?: Answer;
  /** What `data` answers. */
  input?: Input;
  isStale: boolean;
  /** Set where `data` is from a draft: how many words that is made from. */
  draftTypes?: number;
  /** The message of a Refusal, for the view to show in place. */
  refusal?: string;
}

/** Asks again whenever the input or the run changes. An input of `null` asks nothing. */
export function useQuery<Input, Answer>(
  { file, name }: Query<Input, Answer>,
  input: Input | null,
  turn: Turn = 'view',
): Answered<Input, Answer> {
  const channel = useId();
  const revision = useApp((state) => state.revision);
  const inputKey = JSON.stringify([input]);
  const key = `${revision} ${file} ${name} ${inputKey}`;
  const [answer, setAnswer] = useState<Omit<Answered<Input, Answer>, 'isStale'> & { key: string }>();

  useEffect(() => {
    if (input === null || revision === 0) return;
    let isWanted = true;
    let isUnderWay = false;
    inTurn(turn, async () => {
      if (!isWanted) return;
      isUnderWay = true;
      const { draftTypes } = standInFor(useApp.getState(), file) ?? {};
      const data = await ask<Input, Answer>({ file, name }, input, { channel }).finally(
        () => (isUnderWay = false),
      );
      if (isWanted) setAnswer({ key, input, data, draftTypes });
    }).catch((error: unknown) => {
      if (!isWanted || isCancellation(error)) return;
      if (error instanceof Error && error.name === 'Refusal')
        setAnswer({ key, input, refusal: error.message });
      else report(error);
    });
    return () => {
      isWanted = false;
      if (isUnderWay) cancelChannel(channel);
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the query, its input and the revision
  }, [key, channel]);

  if (input === null) return { isStale: false };
  const { key: answeredKey, ...answered } = answer ?? {};
  return { ...answered, isStale: answeredKey !== key };
}

const details = queriesOf<typeof DetailQueries>('details');

type Detail<Name extends keyof Details> = Details[Name] extends (
  input: infer Input,
  ...rest: never[]
) => infer Answer
  ? { input: Input; answer: Awaited<Answer> }
  : never;

/** One of the current method's own queries, for the side in view. `data` is undefined while another method's run is the newest. */
export function useDetail<Name extends keyof Details>(name: Name, input: Detail<Name>['input']) {
  const side = useApp((state) => state.view.side);
  const { data, isStale } = useQuery(details.ask, { name, side, input });
  return { data: data as Detail<Name>['answer'] | undefined, isStale };
}
