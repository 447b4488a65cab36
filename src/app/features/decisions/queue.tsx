import { type KeyboardEvent, useEffect, useRef } from 'react';
import { Inspect } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { AnalysisEditor } from './analysis-editor.tsx';
import { LearnAll } from './learn-all.tsx';
import { useQuestion } from './use-question.ts';

/** Asks about one word at a time. While the focus is in the word, the keyboard alone answers. */
export function Queue() {
  const { question, morphs, isCorrected, isWaiting, isDone, edit, answer, skip } = useQuestion();
  const word = question?.word;

  const box = useRef<HTMLDivElement>(null);
  const isByKeys = useRef(false);
  const focusWord = () => box.current?.querySelector<HTMLElement>('.cut-editor > [tabindex="0"]')?.focus();
  useEffect(() => {
    // The last word took the focus with it, unless the user has gone elsewhere meanwhile.
    if (isByKeys.current && document.activeElement === document.body) focusWord();
  }, [word]);
  useEffect(() => {
    const stop = () => (isByKeys.current = false);
    addEventListener('pointerdown', stop);
    return () => removeEventListener('pointerdown', stop);
  }, []);

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const isInWord = (event.target as Element).closest('.cut-editor');
    const undoEdits = isCorrected && question ? () => edit(question.morphs) : undefined;
    const action = { Enter: isInWord && answer, ArrowDown: skip, Escape: undoEdits }[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    isByKeys.current = true;
    // A key that is held down must not confirm words unseen.
    if (!event.repeat) action();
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
      <div
        ref={box}
        className="section queue"
        role="group"
        aria-label="Word to check"
        aria-busy={isWaiting}
        onKeyDown={onKeyDown}
      >
        {question ? (
          <>
            <p className="small muted" aria-live="polite">
              Is this right for <Inspect subject={{ kind: 'word', text: question.word }} />?
            </p>
            <AnalysisEditor key={question.word} letters={question.letters} morphs={morphs} onChange={edit} />
            <p className="row small">
              <button type="button" className="primary" disabled={isWaiting} onClick={answer}>
                {isWaiting ? 'Learning…' : isCorrected ? 'Save' : 'Right'}
              </button>
              <button type="button" disabled={isWaiting} onClick={skip}>
                Skip
              </button>
            </p>
            <div className="queue-help">
              <p className="small muted by-pointer">
                Click between letters to cut or to join, and then choose the stem.
              </p>
              <p className="small muted by-keys">
                <kbd>Enter</kbd> {isCorrected ? 'save' : 'right'}, <kbd>↓</kbd> skip, <kbd>←</kbd>{' '}
                <kbd>→</kbd> move, <kbd>Space</kbd> cut or join, <kbd>1</kbd>–<kbd>9</kbd> stem
              </p>
            </div>
          </>
        ) : (
          <p className="small muted">{isDone ? 'No word is left to check.' : 'Choosing a word…'}</p>
        )}
      </div>
      <LearnAll shortcut="l" />
    </Section>
  );
}
