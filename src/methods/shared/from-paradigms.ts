import type { Vocabulary } from '../../corpus/vocabulary.ts';
import { once, onceDone } from '../../support/collections.ts';
import type { Task } from '../../support/task.ts';
import { plural } from '../../support/text.ts';
import type { Analyses, Model, Paradigm, Place } from '../model.ts';
import { joined, mention, type Phrase, say } from '../phrase.ts';
import { termsOf } from '../sided-terms.ts';
import { placesIn } from './cuts.ts';
import { fromCuts } from './from-cuts.ts';
import { SiblingCuts } from './sibling-cuts.ts';

const SIBLINGS_NAMED = 3;

interface Options {
  dropped?: () => Paradigm[];
  /** Each cut in an analysis of its own (ParaMor 2007), rather than all in one (2008). */
  oneCutEach?: boolean;
}

const listed = (parts: Phrase): Phrase =>
  joined(
    parts.map((part) => [part]),
    ', ',
  );

function explainPlace(
  vocabulary: Vocabulary,
  rule: SiblingCuts,
  dropped: () => Paradigm[],
  word: string,
  at: number,
): Place {
  const stem = word.slice(0, at);
  const suffix = word.slice(at);
  const alternatives = rule.alternativesTo(suffix);
  const place = (cut: boolean, text: Phrase) => ({ at, cut, reasons: [{ text }] });

  if (alternatives.length === 0) {
    const lost = dropped().find(({ affixes }) => affixes.includes(suffix));
    const none = say`No paradigm has the ${termsOf({ vocabulary }).affix} ${mention.affix(suffix)}.`;
    if (!lost?.dropped) return place(false, none);
    return place(
      false,
      say`${none} It is in ${mention.cic(lost.affixes)}, which was dropped. ${lost.dropped.reason}`,
    );
  }

  const attested = alternatives
    .filter((other) => vocabulary.has(stem + other))
    .sort((a, b) => vocabulary.idOf(stem + a) - vocabulary.idOf(stem + b));
  const holder = rule.paradigmsWith(suffix).find(({ affixes }) => affixes.includes(attested[0] ?? suffix));
  const paradigm = mention.cic(holder?.affixes ?? []);
  if (attested.length === 0) {
    const tried = alternatives.slice(0, SIBLINGS_NAMED).map((other) => mention.letters(stem + other));
    const more = alternatives.length - tried.length;
    return place(
      false,
      say`The paradigm ${paradigm} has ${mention.affix(suffix)}, but the corpus has no sibling form: not
      ${listed(tried)}${more > 0 ? `, nor ${plural(more, 'other')}` : ''}.`,
    );
  }
  const others = attested.slice(1, SIBLINGS_NAMED).map((other) => mention.word(stem + other));
  const more = attested.length - 1 - others.length;
  const also =
    others.length > 0 ? say` Also attested: ${listed(others)}${more > 0 ? ` and ${more} more` : ''}.` : [];
  return place(
    true,
    say`The paradigm ${paradigm} has both ${mention.affix(suffix)} and ${mention.affix(attested[0])}, and the sibling
    form ${mention.word(stem + attested[0])} is in the corpus.${also}`,
  );
}

/** The rest of a model, for a method that finds paradigms. */
export function fromParadigms(
  vocabulary: Vocabulary,
  paradigms: Paradigm[],
  options: Options = {},
): Omit<Model, 'stages' | 'notices'> {
  const rule = once(() => new SiblingCuts(vocabulary, paradigms));
  const dropped = once(options.dropped ?? (() => []));
  const analyses = (cuts: number[]): Analyses =>
    options.oneCutEach && cuts.length > 1 ? cuts.map((cut) => [cut]) : [cuts];
  /** Once every word is cut, looking one up is far quicker than trying all its siblings again. */
  let cutsById: ((id: number) => number[]) | undefined;
  return {
    ...fromCuts(vocabulary, {
      analyse: (word) =>
        analyses(cutsById && vocabulary.has(word) ? cutsById(vocabulary.idOf(word)) : rule().cutsOf(word)),
      analyseAll: onceDone(async (task: Task) => {
        const cutsOf = (cutsById = await rule().cutsOfAll(task));
        return (id: number) => analyses(cutsOf(id));
      }),
    }),
    paradigms: () => Promise.resolve(paradigms),
    dropped,
    explain: (word) => placesIn(word).map((at) => explainPlace(vocabulary, rule(), dropped, word, at)),
  };
}
