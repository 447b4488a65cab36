import { type ReactNode, useEffect, useRef, useState } from 'react';
import type * as InspectQueries from '../../../engine/queries/inspect.ts';
import { parseAffixes } from '../../../lattice/notation.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { mention, type Phrase, say } from '../../../methods/phrase.ts';
import { formatCount } from '../../../support/text.ts';
import { setSetting } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { setView, useApp, type View } from '../../state/store.ts';
import { Sentence } from '../../ui/mention.tsx';
import { ParameterControl } from '../../ui/parameter-control.tsx';

const inspect = queriesOf<typeof InspectQueries>('inspect');

const STEMS_NAMED = 8;

/** A paragraph with its terms marked, its numbers rounded and its mentions linked. */
export function text(...[texts, ...values]: Parameters<typeof say>): ReactNode {
  const shown = values.map((value) =>
    typeof value === 'number' ? formatCount(Number(value.toFixed(2))) : value,
  );
  return (
    <p>
      <Sentence phrase={say(texts, ...shown)} />
    </p>
  );
}

export const cic = (name: string) => mention.cic(parseAffixes(name));

/** "a, b and c" */
export const listed = (items: Phrase): Phrase =>
  items.flatMap((item, at) => (at === 0 ? [item] : [at === items.length - 1 ? ' and ' : ', ', item]));

/** A CIC as the engine has it now, with its most frequent stems. Undefined if it has none. */
export function useCic(affixes: string | string[] | undefined) {
  const wanted = typeof affixes === 'string' ? parseAffixes(affixes) : affixes;
  const input = wanted && { affixes: wanted, direction: 'suffix' as const, rows: STEMS_NAMED, parents: 0 };
  const { data } = useQuery(inspect.cic, input ?? null);
  return data && { ...data, stems: data.table.rows.map(({ stem }) => stem) };
}

interface PredictProps {
  question: ReactNode;
  choices: string[];
  answer: string;
  /** How the explorer then shows the answer. */
  reveal?: Partial<View>;
  /** Why. */
  children: ReactNode;
}

export function Predict({ question, choices, answer, reveal, children }: PredictProps) {
  // The verdict is kept as it was given, whatever the student changes afterwards.
  const [given, setGiven] = useState<{ choice: string; answer: string; why: ReactNode }>();
  function choose(choice: string) {
    if (given) return;
    setGiven({ choice, answer, why: children });
    if (reveal) setView(reveal);
  }
  const verdict = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (given) verdict.current?.scrollIntoView({ block: 'nearest' });
  }, [given]);
  const isRight = given?.choice === given?.answer;
  return (
    <section className="exercise stack">
      <h4>Predict</h4>
      {question}
      <div className="row wrap" role="group" aria-label="Your prediction">
        {[...new Set([...choices, answer])].map((choice) => (
          <button
            key={choice}
            type="button"
            aria-pressed={given?.choice === choice}
            aria-disabled={given !== undefined}
            onClick={() => choose(choice)}
          >
            {choice}
          </button>
        ))}
      </div>
      <div role="status" className="stack" ref={verdict}>
        {given && (
          <strong className={isRight ? 'accent' : 'warn'}>
            {isRight ? '✓ Right.' : `✕ Not so. The answer is “${given.answer}”.`}
          </strong>
        )}
        {given?.why}
      </div>
    </section>
  );
}

interface TryProps {
  task: ReactNode;
  control?: ReactNode;
  isDone: boolean;
  /** What the explorer's present state means for the task. */
  children: ReactNode;
}

export function Try({ task, control, isDone, children }: TryProps) {
  return (
    <section className="exercise stack">
      <h4>Try it</h4>
      {task}
      {control}
      <div role="status" className="stack">
        {isDone && <strong className="accent">✓ That’s it.</strong>}
        {children}
      </div>
    </section>
  );
}

/** One of the sidebar's own controls. */
export function Threshold({ name }: { name: string }) {
  const { method, settings } = useApp(({ view }) => view);
  const parameter = methodNamed(method).parameters.find((each) => each.name === name);
  return (
    parameter && (
      <ParameterControl
        parameter={parameter}
        value={settings[method]?.[name] ?? parameter.default}
        onChange={(value) => setSetting(name, value)}
      />
    )
  );
}

/** A box for one word or suffix, handed over on Enter. */
export function Entry({ label, onEnter }: { label: string; onEnter: (typed: string) => void }) {
  const [typed, setTyped] = useState('');
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        if (typed.trim() !== '') onEnter(typed.trim().toLowerCase().normalize());
      }}
    >
      <input
        type="text"
        className="grow"
        aria-label={label}
        placeholder={label}
        maxLength={40}
        spellCheck={false}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <button type="submit">Try</button>
    </form>
  );
}
