import type { SourceMorph } from '../../corpus/annotation.ts';
import type { ExampleWord, PaperExample } from '../../formats/exports/paper/example.ts';
import type { PassageRow, Token } from '../browse/passage-rows.ts';
import { columnsOf } from '../browse/passage-columns.ts';

/** Stands for a missing gloss, so that the morphs and glosses of a word are as many. */
const UNGLOSSED = '?';

/** By the Leipzig rules: a hyphen between morphs, and an equals sign between a clitic and its host. */
function joined(morphs: SourceMorph[], texts: string[]): string {
  const isClitic = (at: number, role: string) =>
    morphs[at].role === role && morphs[at].type?.includes('clitic');
  return texts
    .map(
      (text, at) => (at === 0 ? '' : isClitic(at - 1, 'prefix') || isClitic(at, 'suffix') ? '=' : '-') + text,
    )
    .join('');
}

function exampleWord(text: string, { origin, morphs, gloss }: Token, isGlossed: boolean): ExampleWord {
  const glosses = morphs.map((morph) => (morph.gloss ?? UNGLOSSED).replace(/[\s-]+/g, '.'));
  const byMorph = isGlossed ? joined(morphs, glosses) : '';
  return {
    text,
    morphs: joined(
      morphs,
      morphs.map(({ form }) => form),
    ),
    gloss: morphs.some((morph) => morph.gloss) ? byMorph : (gloss ?? byMorph),
    isGuess: origin === 'guess' || morphs.some(({ isGlossGuessed }) => isGlossGuessed),
  };
}

/** A passage as Texts shows it, with its first free translation. */
export function paperExample({ parts, reference, speaker, translations = [] }: PassageRow): PaperExample {
  const columns = columnsOf(parts);
  const isGlossed = columns.some(({ token }) => token?.gloss ?? token?.morphs.some(({ gloss }) => gloss));
  return {
    words: columns.map(({ text, token }) =>
      token ? exampleWord(text, token, isGlossed) : { text, morphs: '', gloss: '' },
    ),
    translation: (translations.find(({ literal }) => !literal) ?? translations.at(0))?.text,
    source: [speaker, reference].filter(Boolean).join(', ') || undefined,
  };
}
