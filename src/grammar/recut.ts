import { morphsOf } from './morph-table.ts';
import type { RoledMorph } from './role.ts';

/** Each morph with where it begins and ends in its word. */
export function withSpans<Morph extends { form: string }>(morphs: readonly Morph[]) {
  let at = 0;
  return morphs.map((morph) => ({ ...morph, from: at, to: (at += morph.form.length) }));
}

/** What precedes the first stem is a prefix, and whatever else is no stem a suffix. */
export function aroundStems(forms: readonly string[], isStem: (at: number) => boolean): RoledMorph[] {
  const first = forms.findIndex((_, at) => isStem(at));
  return forms.map((form, at) => ({ form, role: isStem(at) ? 'stem' : at < first ? 'prefix' : 'suffix' }));
}

/** The same word with other cuts. Each stem passes to the morph that has most of its letters. */
export function recut(morphs: readonly RoledMorph[], cuts: readonly number[]): RoledMorph[] {
  const forms = morphsOf(morphs.map(({ form }) => form).join(''), cuts);
  const spans = withSpans(forms.map((form) => ({ form })));
  const stems = withSpans(morphs)
    .filter(({ role }) => role === 'stem')
    .map((stem) => {
      const shared = spans.map(({ from, to }) => Math.min(to, stem.to) - Math.max(from, stem.from));
      return shared.indexOf(Math.max(...shared));
    });
  return aroundStems(forms, (at) => stems.includes(at));
}
