import { useEffect, useState } from 'react';
import { checkedWords } from '../../../corpus/decisions.ts';
import { areSame } from '../../../engine/decisions/rules.ts';
import type { Question } from '../../../engine/queries/teaching.ts';
import type { RoledMorph } from '../../../grammar/role.ts';
import { useQuery } from '../../state/queries.ts';
import { type State, useApp } from '../../state/store.ts';
import { useDecisions } from './change.ts';
import { teachingQueries } from './decide-morphemes.ts';
import { correctWord } from './decide-words.ts';

/** Enough to go on with while the method learns from an answer. */
const WORDS_AHEAD = 12;
/** After a correction the next word waits so long for what the method learns from it. */
const PATIENCE_MS = 2000;

/** The word on show. It is held so that it cannot change between the user's reading it and their key press. */
interface Held {
  question: Question;
  morphs: RoledMorph[];
  /** A word that the user has not touched is held only while these stay the same. */
  basis: unknown[];
  isAnswered?: boolean;
}

const basisOf = ({ corpus, work, view }: State) => [
  corpus,
  work.decisions,
  work.learnsFromFiles,
  work.learntKeys,
  view.method,
  view.settings,
];

const hold = (question?: Question): Held | undefined =>
  question && { question, morphs: question.morphs, basis: basisOf(useApp.getState()) };

/** The word most worth checking, and the ways to answer it. */
export function useQuestion() {
  const [skipped, setSkipped] = useState<string[]>([]);
  const [last, setHeld] = useState<Held>();
  const hasRun = useApp(({ run }) => run !== undefined);
  const isRunning = useApp(({ progress }) => progress !== undefined);
  const isCurrent = useApp((state) => basisOf(state).every((each, at) => each === last?.basis[at]));
  const checked = checkedWords(useDecisions());
  const { data, isStale } = useQuery(
    teachingQueries.questions,
    hasRun ? { count: WORDS_AHEAD, skipped } : null,
    'next',
  );

  const isOpen = ({ word }: Question) => !checked.has(word) && !skipped.includes(word);
  const isEdited = ({ question, morphs }: Held) => !areSame(morphs, question.morphs);
  const isWaiting = !!last?.isAnswered && isCurrent && (isRunning || isStale);
  const isKept = last && !last.isAnswered && isOpen(last.question) && (isCurrent || isEdited(last));
  const first = data?.find(isOpen);
  const held = isWaiting || isKept ? last : first && { question: first, morphs: first.morphs, basis: [] };
  const next = data?.find((each) => isOpen(each) && each.word !== held?.question.word);

  useEffect(() => {
    if (!isWaiting) return;
    const timer = setTimeout(() => setHeld(hold(next)), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [isWaiting, next]);

  const isCorrected = held !== undefined && isEdited(held);
  return {
    ...{ question: held?.question, morphs: held?.morphs ?? [], isCorrected, isWaiting },
    isDone: data !== undefined && !isStale && !held,
    edit(morphs: RoledMorph[]) {
      if (held && !isWaiting) setHeld({ ...held, morphs, basis: basisOf(useApp.getState()) });
    },
    answer() {
      if (!held || isWaiting) return;
      const { question, morphs } = held;
      correctWord(
        question.word,
        morphs.map(({ form }) => form),
        { roles: morphs.map(({ role }) => role), confirmed: !isCorrected },
      );
      setHeld(isCorrected ? { ...held, basis: basisOf(useApp.getState()), isAnswered: true } : hold(next));
    },
    skip() {
      if (!held || isWaiting) return;
      setSkipped([...skipped, held.question.word]);
      setHeld(hold(next));
    },
  };
}
