import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { checkedWords } from '../../../corpus/decisions.ts';
import { areSame } from '../../../engine/decisions/rules.ts';
import type { Question } from '../../../engine/queries/teaching.ts';
import type { RoledMorph } from '../../../grammar/role.ts';
import { useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { Inspect } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { AnalysisEditor } from './analysis-editor.tsx';
import { useDecisions } from './change.ts';
import { teachingQueries } from './decide-morphemes.ts';
import { correctWord } from './decide-words.ts';

/** Enough to go on with while the method learns from an answer. */
const WORDS_AHEAD = 12;

/** The word most worth checking. One that the user has begun on stays until it is answered or skipped. */
export function Queue() {
  const [skipped, setSkipped] = useState<string[]>([]);
  const [draft, setDraft] = useState<{ question: Question; morphs: RoledMorph[] }>();
  const hasRun = useApp(({ run }) => run !== undefined);
  const checked = checkedWords(useDecisions());
  const { data, isStale } = useQuery(
    teachingQueries.questions,
    hasRun ? { count: WORDS_AHEAD, skipped } : null,
  );
  const isOpen = ({ word }: Question) => !checked.has(word) && !skipped.includes(word);
  const held = draft && isOpen(draft.question) ? draft : undefined;
  const question = held?.question ?? data?.find(isOpen);
  const morphs = held?.morphs ?? question?.morphs ?? [];
  const isCorrected = question !== undefined && !areSame(morphs, question.morphs);

  const box = useRef<HTMLDivElement>(null);
  const keepsFocus = useRef(false);
  const focusWord = () => box.current?.querySelector<HTMLElement>('.cut-editor > [tabindex="0"]')?.focus();
  useEffect(() => {
    if (keepsFocus.current && question) focusWord();
    keepsFocus.current &&= !question;
  }, [question]);

  /** The next word is held too, so that it cannot change between the user's reading it and their key press. */
  function moveOn(isByKey: boolean) {
    const next = data?.find((each) => isOpen(each) && each.word !== question?.word);
    keepsFocus.current = isByKey;
    setDraft(next && { question: next, morphs: next.morphs });
  }
  function answer(isByKey = false) {
    if (!question) return;
    correctWord(
      question.word,
      morphs.map(({ form }) => form),
      { roles: morphs.map(({ role }) => role), confirmed: !isCorrected },
    );
    moveOn(isByKey);
  }
  function skip(isByKey = false) {
    if (question) setSkipped([...skipped, question.word]);
    moveOn(isByKey);
  }
  function onKeyDown(event: KeyboardEvent) {
    const isInWord = (event.target as Element).closest('.cut-editor');
    if (event.ctrlKey || event.altKey || event.metaKey || event.repeat) return;
    if (event.key === 'Enter' && isInWord) answer(true);
    else if (event.key === 'ArrowDown') skip(true);
    else if (event.key === 'Escape' && question && isCorrected)
      setDraft({ question, morphs: question.morphs });
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <Section
      title="Teach it"
      aside={
        question && (
          <button
            type="button"
            className="link small"
            aria-keyshortcuts="t"
            title="Answer with the keyboard (T)"
            onClick={focusWord}
          >
            Use keys
          </button>
        )
      }
    >
      <div ref={box} className="section queue" role="group" aria-label="Word to check" onKeyDown={onKeyDown}>
        {question ? (
          <>
            <p className="small muted" aria-live="polite">
              Is this right for <Inspect subject={{ kind: 'word', text: question.word }} />?
            </p>
            <AnalysisEditor
              key={question.word}
              letters={question.letters}
              morphs={morphs}
              onChange={(made) => setDraft({ question, morphs: made })}
            />
            <p className="row small">
              <button type="button" className="primary" onClick={() => answer()}>
                {isCorrected ? 'Save' : 'Right'}
              </button>
              <button type="button" onClick={() => skip()}>
                Skip
              </button>
            </p>
            <p className="small muted by-pointer">Click between letters to cut or to join.</p>
            <p className="small muted by-keys">
              <kbd>Enter</kbd> {isCorrected ? 'save' : 'right'}, <kbd>↓</kbd> skip, <kbd>←</kbd> <kbd>→</kbd>{' '}
              move, <kbd>Space</kbd> cut or join, <kbd>1</kbd>–<kbd>9</kbd> stem
            </p>
          </>
        ) : (
          <p className="small muted">{data && !isStale ? 'No word is left to check.' : 'Choosing a word…'}</p>
        )}
      </div>
    </Section>
  );
}
