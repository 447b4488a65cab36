import type { Direction, Vocabulary } from '../../corpus/vocabulary.ts';
import { once, onceDone } from '../../support/collections.ts';
import type { Task } from '../../support/task.ts';
import { byCodePoint } from '../../support/text.ts';
import type { Analyses, GrammarSupplier, Model, Paradigm } from '../../methods/model.ts';
import type { Phrase } from '../../methods/phrase.ts';
import type { Search, Step } from '../../methods/trace.ts';

const MIRRORED = { prefix: 'suffix', stem: 'stem', suffix: 'prefix' } as const;

/** Turns the parts of a model from spellings into the user's text. */
function translator(vocabulary: Vocabulary) {
  const { show, spell, direction } = vocabulary;
  const affixes = (spellings: readonly string[]) => spellings.map(show).sort(byCodePoint);
  const sideOf = (own?: Direction) => own ?? direction;
  const phrase = (parts: Phrase): Phrase =>
    parts.map((part) => {
      if (typeof part === 'string') return part;
      const spelt =
        part.kind === 'cic'
          ? { ...part, affixes: affixes(part.affixes) }
          : { ...part, text: show(part.text) };
      return { ...spelt, direction: sideOf(part.direction) };
    });

  const paradigm = ({ schemes, dropped, formOf, ...own }: Paradigm): Paradigm => ({
    ...own,
    direction: sideOf(own.direction),
    affixes: affixes(own.affixes),
    stems: once(() => own.stems().map(show)),
    schemes: schemes && (() => schemes().map((scheme) => ({ ...scheme, affixes: affixes(scheme.affixes) }))),
    variants: own.variants?.map(affixes),
    alternations: own.alternations?.map(({ endings, examples }) => ({
      endings: endings.map(show),
      examples: examples.map((stems) => stems.map(show)),
    })),
    formOf:
      formOf &&
      ((stem, affix) => {
        const form = formOf(spell(stem), spell(affix));
        return form && show(form);
      }),
    dropped: dropped && {
      stage: dropped.stage,
      get reason() {
        return phrase(dropped.reason);
      },
    },
  });

  const step = ({ contingency, ...own }: Step): Step => ({
    ...own,
    at: affixes(own.at),
    cluster: own.cluster && affixes(own.cluster),
    headline: phrase(own.headline),
    reason: phrase(own.reason),
    candidates: own.candidates.map((candidate) => ({
      ...candidate,
      affixes: affixes(candidate.affixes),
      beside: candidate.beside && affixes(candidate.beside),
    })),
    contingency: contingency && {
      ...contingency,
      affixes: affixes(contingency.affixes),
      added: show(contingency.added),
    },
  });

  const search = (own: Search): Search => ({
    ...own,
    summary(path) {
      const summary = own.summary(path);
      return { ...summary, seed: show(summary.seed), end: affixes(summary.end) };
    },
    account(cic) {
      const { events, cluster, ...account } = own.account(cic);
      return { ...account, events: events.map(phrase), cluster: cluster && affixes(cluster) };
    },
    steps: (path) => own.steps(path).map(step),
  });

  return { phrase, paradigm, search };
}

/**
 * The same model in the user's text: its strings are as written, and a cut is
 * an offset into the word as a JavaScript string. `words` are the corpus's own, and `grammar` is that of the result.
 */
export function toUserSpelling(
  model: Model,
  vocabulary: Vocabulary,
  words: readonly string[],
  grammar: GrammarSupplier,
): Model {
  const to = translator(vocabulary);
  const isMirrored = vocabulary.direction === 'prefix';
  const inReadingOrder = <T>(places: T[]) => (isMirrored ? places.toReversed() : places);

  function offsetOf(word: string, spelling: string, cut: number): number {
    const stem = word.length === spelling.length ? cut : vocabulary.show(spelling.slice(0, cut)).length;
    return isMirrored ? word.length - stem : stem;
  }
  const offsets = (word: string, spelling: string, analyses: Analyses): Analyses =>
    !isMirrored && word.length === spelling.length
      ? analyses
      : analyses.map((cuts) => inReadingOrder(cuts.map((cut) => offsetOf(word, spelling, cut))));

  const { confidences, heldBack, roles, stemVariants, walkthrough } = model;
  return {
    ...model,
    notices: model.notices.map(to.phrase),
    paradigms: onceDone(async (task: Task) => {
      const isAsWritten = !isMirrored && words.every((word, id) => word === vocabulary.words[id]);
      return (await model.paradigms(task, isAsWritten ? grammar : undefined)).map(to.paradigm);
    }),
    dropped: once(() => model.dropped().map(to.paradigm)),
    analyse(word) {
      const spelling = vocabulary.spell(word);
      return offsets(word, spelling, model.analyse(spelling));
    },
    async analyseAll(task) {
      const analysesOf = await model.analyseAll(task);
      return (id) => offsets(words[id], vocabulary.words[id], analysesOf(id));
    },
    roles:
      roles &&
      ((word) => {
        const own = roles(vocabulary.spell(word));
        return isMirrored ? own?.map((role) => MIRRORED[role]).reverse() : own;
      }),
    stemVariants:
      stemVariants && (async (task) => (await stemVariants(task)).map((forms) => forms.map(vocabulary.show))),
    explain(word) {
      const spelling = vocabulary.spell(word);
      return inReadingOrder(model.explain(spelling)).map((place) => ({
        ...place,
        at: offsetOf(word, spelling, place.at),
        reasons: place.reasons.map((reason) => ({ ...reason, text: to.phrase(reason.text) })),
      }));
    },
    walkthrough:
      walkthrough &&
      (async (word, task) =>
        (await walkthrough(vocabulary.spell(word), task)).map((stage) => ({
          ...stage,
          word: to.phrase(stage.word),
        }))),
    confidences:
      confidences &&
      ((word) => {
        const spelling = vocabulary.spell(word);
        const byOffset = new Array<number>(Math.max(0, word.length - 1)).fill(0);
        confidences(spelling).forEach(
          (value, at) => (byOffset[offsetOf(word, spelling, at + 1) - 1] = value),
        );
        return byOffset;
      }),
    heldBack: heldBack && ((word) => heldBack(vocabulary.spell(word))),
    search: model.search && to.search(model.search),
  };
}
