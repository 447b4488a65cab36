import { useEffect, useRef } from 'react';
import { type Corpus, corpusOf } from '../../../corpus/corpus.ts';
import { DEFAULT_ORTHOGRAPHY } from '../../../corpus/orthography.ts';
import { wordFinder } from '../../../corpus/tokenise.ts';
import { report } from '../../state/messages.ts';
import { setView, useApp } from '../../state/store.ts';
import { replaceCorpus } from './driver.ts';

const MOST_WORDS = 60;
const TYPING_PAUSE_MS = 350;

const wordsOn = wordFinder(DEFAULT_ORTHOGRAPHY);
const wordsIn = (typed: string) => [...new Set(wordsOn(typed).map(({ word }) => word))];

const tinyCorpus = (words: string[]): Corpus => corpusOf(words, 'Tiny vocabulary');

function problemWith({ length }: string[]): string | undefined {
  if (length === 0) return 'Type at least one word. Until then, the last lattice stays.';
  return length > MOST_WORDS ? `There is room for ${MOST_WORDS} words, and these are ${length}.` : undefined;
}

/** The corpus of a page with a `VocabularyEditor`: what a link says was typed there, if that can be used. */
export const typedCorpus =
  (initial: string) =>
  (typed = initial): Corpus =>
    tinyCorpus(wordsIn(problemWith(wordsIn(typed)) ? initial : typed));

function keep(words: string): void {
  const { lesson } = useApp.getState().view;
  if (lesson) setView({ lesson: { ...lesson, words } });
}

/** Opens as the corpus whatever is typed in it, and keeps that in the link. Its page needs `typedCorpus`. */
export function VocabularyEditor({ initial }: { initial: string }) {
  const typed = useApp(({ view }) => view.lesson?.words) ?? initial;
  const words = wordsIn(typed);
  const spaced = words.join(' ');
  const opened = useRef(spaced);
  const problem = problemWith(words);
  const leftOut = typed
    .split(/\s+/)
    .filter((token) => /[\p{L}\p{N}]/u.test(token) && wordsOn(token).length === 0);

  useEffect(() => {
    if (problem || spaced === opened.current) return;
    const timer = setTimeout(() => {
      opened.current = spaced;
      replaceCorpus(tinyCorpus(wordsIn(spaced))).catch(report);
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [spaced, problem]);

  return (
    <>
      <textarea
        aria-label="Vocabulary"
        rows={5}
        dir="auto"
        spellCheck={false}
        value={typed}
        onChange={({ target }) => keep(target.value)}
      />
      {(problem || leftOut.length > 0) && (
        <p role="alert" className="note warn">
          {problem || (
            <>
              Left out, as not words: <bdi>{leftOut.join(' ')}</bdi>
            </>
          )}
        </p>
      )}
    </>
  );
}
