import type { SourceMorph, SourceWord } from '../../corpus/annotation.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { annotatedWords } from '../../corpus/line-words.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';

interface Counted {
  source: SourceWord;
  tokens: number;
}

/** What the files of a corpus say of its words, gathered by word and by morph. */
export interface FileAnalyses {
  /** Each different analysis of a word, with how many tokens have it. Commonest first, and guesses last. */
  of(word: string): Counted[];
  /** The commonest gloss of a form in a role. Morphs to which the file gives no role count for any. */
  glossOf(morph: Pick<SourceMorph, 'form' | 'role'>): string | undefined;
}

function gather(corpus: Corpus): FileAnalyses {
  const byWord = new Map<string, Map<string, Counted>>();
  const inOrderSeen: Counted[] = [];
  for (const [word, source] of annotatedWords(corpus)) {
    const { morphs = [], gloss, guessed } = source;
    if (morphs.length === 0 && gloss === undefined) continue;
    const analyses = byWord.get(word) ?? new Map<string, Counted>();
    const key = JSON.stringify([morphs, gloss, guessed]);
    const known = analyses.get(key) ?? { source, tokens: 0 };
    if (known.tokens++ > 0) continue;
    byWord.set(word, analyses.set(key, known));
    if (!guessed) inOrderSeen.push(known);
  }
  const glosses = new Map<string, Map<string, number>>();
  for (const { source, tokens } of inOrderSeen) {
    for (const { form, role, gloss } of source.morphs ?? []) {
      if (!gloss) continue;
      const morph = `${role} ${normaliseWord(form, corpus.orthography)}`;
      const counts = glosses.get(morph) ?? new Map<string, number>();
      glosses.set(morph, counts.set(gloss, (counts.get(gloss) ?? 0) + tokens));
    }
  }
  const commonest = new Map(
    Array.from(glosses, ([morph, counts]) => [morph, [...counts].sort((a, b) => b[1] - a[1])[0][0]]),
  );
  return {
    of: (word) =>
      [...(byWord.get(word)?.values() ?? [])].sort(
        (a, b) =>
          Number(a.source.guessed ?? false) - Number(b.source.guessed ?? false) || b.tokens - a.tokens,
      ),
    glossOf: ({ form, role }) => commonest.get(`${role} ${form}`) ?? commonest.get(`${undefined} ${form}`),
  };
}

const gathered = new WeakMap<Corpus, FileAnalyses>();

export function fileAnalysesOf(corpus: Corpus): FileAnalyses {
  const analyses = gathered.get(corpus) ?? gather(corpus);
  gathered.set(corpus, analyses);
  return analyses;
}
