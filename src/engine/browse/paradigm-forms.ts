import type { Grammar, Morph } from '../../grammar/grammar.ts';
import type { Paradigm } from '../../methods/model.ts';
import { byCount, columnsOf } from '../decisions/cells.ts';
import { type Session, wordId } from '../run/session.ts';
import { endingAnalyser, outerMorphs } from './endings.ts';
import { type Cell, forms } from './forms.ts';
import { morphWord } from './morphemes.ts';
import { predict, type Prediction } from './predict.ts';

/** The cells of a paradigm as the grammar analyses them, with its gaps spelt in the variants that the grammar calls for. */
export function paradigmForms(session: Session, grammar: Grammar, paradigm: Paradigm) {
  const side = paradigm.direction ?? 'suffix';
  const columns = columnsOf(paradigm);
  const endingOf = endingAnalyser(session, grammar, paradigm);
  const stemPart = (morphs: readonly Morph[], length: number) =>
    outerMorphs(morphs, length, side === 'suffix' ? 'prefix' : 'suffix');

  /** The stem's morphs as they are in its commonest word, unless the method has spelt the stem otherwise here. */
  function stemMorphs(text: string, attested: Cell): Morph[] {
    const isAlike = ({ word, affix }: Cell[number]) =>
      word === (side === 'suffix' ? text + affix : affix + text);
    const model = attested.find(isAlike);
    if (model) return stemPart(grammar.word(wordId(session, model.word)).morphs, text.length);
    return [{ form: text, role: 'stem', morpheme: -1 }];
  }

  function spell({ word, affix }: Cell[number], attested: Cell, variants: string[]): Prediction {
    const text = side === 'suffix' ? word.slice(0, word.length - affix.length) : word.slice(affix.length);
    const stem = stemMorphs(text, attested);
    // Of the stem, only the morph at the new boundary can change.
    const fixed = side === 'suffix' ? stem.slice(0, -1) : stem.slice(1);
    const withEnding = (ending: Morph[]) =>
      predict(session, grammar, side === 'suffix' ? [...stem, ...ending] : [...ending, ...stem], fixed);
    const own = withEnding(endingOf(affix));
    if (!own.isDoubtful) return own;
    return variants.map((other) => withEnding(endingOf(other))).find(({ isDoubtful }) => !isDoubtful) ?? own;
  }

  /** A respelt gap may turn out to be a word of the corpus, and then it has a count like any other. */
  function analysed(form: Cell[number], attested: Cell, variants: string[]): Cell[number] {
    const guess = form.count === 0 ? spell(form, attested, variants) : undefined;
    const word = guess?.morphs.map((morph) => morph.form).join('') ?? form.word;
    const id = wordId(session, word);
    if (id >= 0) return { affix: form.affix, ...morphWord(session, grammar, id) };
    const morphs = guess?.morphs.map(({ form, role }) => ({ form, role }));
    return { ...form, word, morphs, isDoubtful: guess?.isDoubtful };
  }

  /** Gives a stem's cell in any column. */
  function rowOf(stem: string): (column: number) => Cell {
    const [{ cells }] = forms(session, { shape: paradigm, columns, stems: [stem] }).rows;
    const attested = cells
      .flat()
      .filter(({ count }) => count !== 0)
      .sort(byCount);
    return (column) => {
      const own = cells[column].map((form) => analysed(form, attested, columns[column])).sort(byCount);
      return own.filter(({ word }, at) => own.findIndex((other) => other.word === word) === at);
    };
  }
  return { endingOf, rowOf };
}
