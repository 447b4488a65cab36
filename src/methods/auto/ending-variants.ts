import { type Direction, mirror } from '../../corpus/vocabulary.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import type { Form, Row } from './rows.ts';

/**
 * Endings of one length that are made of the same morphemes, such as lar and ler. Those of different lengths mark
 * different classes, and one of them is often another morpheme too, as Spanish -es is beside the plural -s.
 */
export interface Variants {
  /** The same for all the variants of one ending. */
  nameOf(affix: string): string;
  /** The variant of an ending that the stem of this form takes. */
  suited(form: Form, affix: string): string;
}

export function variantsIn(rows: readonly Row[], grammar: Grammar, side: Direction): Variants {
  const fromStem = <T>(items: T[]) => (side === 'suffix' ? items : items.toReversed());
  /** A form's morphemes before its boundary and after it, read from the stem outwards. */
  function morphemesOf({ word, stem }: Form): [number[], number[]] {
    const parts: [number[], number[]] = [[], []];
    let letters = 0;
    for (const { form, morpheme } of fromStem(grammar.word(word).morphs)) {
      parts[letters < stem.length ? 0 : 1].push(morpheme);
      letters += form.length;
    }
    return parts;
  }
  const endings = new Map<string, { name: string; morphemes: number[] }>();
  for (const form of rows.flatMap(({ forms }) => forms)) {
    if (endings.has(form.affix)) continue;
    const [, morphemes] = morphemesOf(form);
    const forms = fromStem(grammar.word(form.word).morphs).slice(-morphemes.length);
    const isWhole =
      morphemes.length > 0 && forms.reduce((sum, morph) => sum + morph.form.length, 0) === form.affix.length;
    endings.set(form.affix, {
      name: isWhole ? `\n${form.affix.length} ${morphemes.join()}` : form.affix,
      morphemes,
    });
  }
  return {
    nameOf: (affix) => endings.get(affix)?.name ?? affix,
    suited(form, affix) {
      const [stem] = morphemesOf(form);
      const ending = endings.get(affix)?.morphemes ?? [];
      const forms = fromStem(grammar.realise(fromStem([...stem, ...ending]))).slice(stem.length);
      return (side === 'suffix' ? forms : forms.map(mirror)).join('');
    },
  };
}
