import { useEffect, useRef, useState } from 'react';
import { type Corpus, corpusOf } from '../../../corpus/corpus.ts';
import { DEFAULT_ORTHOGRAPHY } from '../../../corpus/orthography.ts';
import { wordFinder } from '../../../corpus/tokenise.ts';
import { report } from '../../state/messages.ts';
import { replaceCorpus } from './driver.ts';

const MOST_WORDS = 60;
const TYPING_PAUSE_MS = 350;

const wordsOn = wordFinder(DEFAULT_ORTHOGRAPHY);
const wordsIn = (typed: string) => [...new Set(wordsOn(typed).map(({ word }) => word))];

export const tinyCorpus = (typed: string): Corpus => corpusOf(wordsIn(typed), 'Tiny vocabulary');

/** Opens as the corpus whatever is typed in it. The corpus of `initial` must be open already. */
export function VocabularyEditor({
  initial,
  onChange,
}: {
  initial: string;
  onChange?: (typed: string) => void;
}) {
  const [typed, setTyped] = useState(initial);
  const words = wordsIn(typed);
  const spaced = words.join(' ');
  const opened = useRef(spaced);
  const problem =
    words.length === 0
      ? 'Type at least one word. Until then, the last lattice stays.'
      : words.length > MOST_WORDS && `There is room for ${MOST_WORDS} words, and these are ${words.length}.`;
  const leftOut = typed
    .split(/\s+/)
    .filter((token) => /[\p{L}\p{N}]/u.test(token) && wordsOn(token).length === 0);

  useEffect(() => {
    if (problem || spaced === opened.current) return;
    const timer = setTimeout(() => {
      opened.current = spaced;
      replaceCorpus(tinyCorpus(spaced)).catch(report);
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
        onChange={({ target }) => {
          setTyped(target.value);
          onChange?.(target.value);
        }}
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
