import type { Translation } from '../../../corpus/annotation.ts';
import { morphType, signedForm, withSigns } from '../morph-signs.ts';
import type { TextLine } from './texts.ts';

/** A tier, apart from its speaker. */
export interface TierKind {
  name: string;
  type: string;
  parent?: TierKind;
  /** Whether it has several annotations for one of its parent's. */
  divides?: boolean;
  language?: string;
}

export interface Annotation {
  kind: TierKind;
  value: string;
  /** Indexes among the annotations of the line. */
  parent?: number;
  previous?: number;
}

const kind = (name: string, parent?: TierKind, more?: Partial<TierKind>): TierKind => ({
  name,
  type: name,
  parent,
  ...more,
});

/** Makes the function that lists a line's annotations, each after its parent. */
export function annotator(language: string, tagOf: (translation: Translation) => string) {
  const ref = kind('ref');
  const tx = kind('tx', ref, { language });
  const word = kind('word', tx, { divides: true });
  const mb = kind('mb', word, { divides: true });
  const [cf, ge, ps, type] = ['cf', 'ge', 'ps', 'morph-type'].map((name) => kind(name, mb));
  const [wordGloss, wordCategory, status] = ['word-gloss', 'word-pos', 'status'].map((name) =>
    kind(name, word),
  );
  const [title, note] = [kind('title', ref), kind('note', ref, { divides: true })];
  const translated = new Map<string, TierKind>();

  /** A tier holds one translation of a line, so a second in the same language has a numbered tier. */
  function translationKind(translation: Translation, taken: TierKind[]): TierKind {
    const [type, language] = [translation.literal ? 'lit' : 'ft', tagOf(translation)];
    const repeat = taken.filter((other) => other.type === type && other.language === language).length;
    const name = `${type}-${language}${repeat > 0 ? `-${repeat + 1}` : ''}`;
    if (!translated.has(name)) translated.set(name, kind(name, ref, { type, language }));
    return translated.get(name) as TierKind;
  }

  function annotationsOf(line: TextLine, heading?: string): Annotation[] {
    const all: Annotation[] = [{ kind: ref, value: line.reference ?? '' }];
    const add = (kind: TierKind, value: string | undefined, parent: number, previous?: number) =>
      value ? all.push({ kind, value, parent, previous }) - 1 : -1;
    const text = add(tx, line.text, 0);
    let lastWord: number | undefined;
    for (const token of line.tokens()) {
      const { morphs = [], gloss, category, guessed } = token.analysis ?? {};
      lastWord = add(word, token.text, text, lastWord);
      let lastMorph: number | undefined;
      for (const morph of morphs) {
        lastMorph = add(mb, signedForm(morph.form, morph), lastWord, lastMorph);
        add(cf, morph.underlying && signedForm(morph.underlying, morph), lastMorph);
        add(ge, morph.gloss && withSigns(morph.gloss, morph), lastMorph);
        add(ps, morph.category, lastMorph);
        add(type, morphType(morph), lastMorph);
      }
      add(wordGloss, gloss, lastWord);
      add(wordCategory, category, lastWord);
      if (token.analysis) add(status, guessed ? 'guess' : 'given', lastWord);
    }
    const taken: TierKind[] = [];
    for (const translation of line.translations ?? []) {
      taken.push(translationKind(translation, taken));
      add(taken[taken.length - 1], translation.text, 0);
    }
    let lastNote: number | undefined;
    for (const each of line.notes?.filter(Boolean) ?? []) lastNote = add(note, each, 0, lastNote);
    add(title, heading, 0);
    return all;
  }

  /** In the order in which ELAN should show them. Translations are among them once they have been met. */
  const kinds = () => [
    ...[ref, title, tx, word, mb, cf, ge, ps, type, wordGloss, wordCategory, status],
    ...[...translated.values(), note],
  ];
  return { annotationsOf, kinds };
}
