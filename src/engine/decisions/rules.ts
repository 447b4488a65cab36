import type { Rule } from '../../corpus/decisions.ts';
import { aroundStems, withSpans } from '../../grammar/recut.ts';
import { type RoledMorph, rolesAround } from '../../grammar/role.ts';

/** Whether a word may be cut at an offset, which it may not inside a letter. */
export type BoundaryTest = (word: string, at: number) => boolean;

export const boundaryTest =
  (spell: (text: string) => string): BoundaryTest =>
  (word, at) =>
    !/^\p{Mn}/u.test(word.slice(at)) && spell(word.slice(0, at)) + spell(word.slice(at)) === spell(word);

/** A quick test that passes every word that the rule could change. */
export function mayFit({ kind, forms, except }: Rule): (word: string) => boolean {
  const [sought, excepted] = [kind === 'reject' ? forms : [forms.join('')], new Set(except)];
  return (word) => sought.some((letters) => word.includes(letters)) && !excepted.has(word);
}

/** An affix joins its neighbour on the side of the stem. A stem joins the morph after it, or else the one before. */
function withoutMorpheme(given: RoledMorph[], { role, forms }: Rule): RoledMorph[] {
  const morphs = [...given];
  while (morphs.length > 1) {
    const at = morphs.findIndex((morph) => morph.role === role && forms.includes(morph.form));
    if (at < 0) break;
    const first = Math.max(0, Math.min(role === 'suffix' ? at - 1 : at, morphs.length - 2));
    const [a, b] = morphs.slice(first, first + 2);
    morphs.splice(first, 2, { form: a.form + b.form, role: b.role === 'stem' ? 'stem' : a.role });
  }
  return morphs;
}

/** Where the rule's letters begin in a word that it fits, or -1. */
function startIn(morphs: RoledMorph[], { kind, role, forms }: Rule): number {
  const [word, letters] = [morphs.map(({ form }) => form).join(''), forms.join('')];
  if (kind === 'letters') {
    if (role === 'stem') return word.indexOf(letters);
    const start = role === 'prefix' ? 0 : word.length - letters.length;
    return word.length > letters.length && word.startsWith(letters, start) ? start : -1;
  }
  const spans = withSpans(morphs);
  const isRun = (start: number, end: number) =>
    spans.some(({ to }) => to === end) &&
    spans.every((morph) => morph.to <= start || morph.from >= end || morph.role === role);
  return (
    spans.find(({ from }) => word.startsWith(letters, from) && isRun(from, from + letters.length))?.from ?? -1
  );
}

function withMorphs(morphs: RoledMorph[], rule: Rule, isBoundary: BoundaryTest): RoledMorph[] {
  const { role, forms, stem = 0 } = rule;
  const word = morphs.map(({ form }) => form).join('');
  const start = startIn(morphs, rule);
  if (start < 0) return morphs;
  const own = withSpans(forms.map((form) => ({ form })));
  if (![0, ...own.map(({ to }) => to)].every((at) => isBoundary(word, start + at))) return morphs;

  const within = (first: number, end: number) =>
    withSpans(morphs).flatMap(({ form, from, to, role: old }) => {
      const left = word.slice(Math.max(from, first), Math.min(to, end));
      // What a new stem leaves of the old one is an affix.
      return left === '' ? [] : { form: left, isStem: old === 'stem' && (role !== 'stem' || left === form) };
    });
  const before = within(0, start);
  const roles = rolesAround(Math.min(stem, forms.length - 1), forms.length);
  const all = [
    ...before,
    ...forms.map((form, at) => ({ form, isStem: role === 'stem' && roles[at] === 'stem' })),
    ...within(start + forms.join('').length, word.length),
  ];
  if (!all.some(({ isStem }) => isStem))
    all[role === 'prefix' ? before.length + forms.length : before.length - 1].isStem = true;
  return aroundStems(
    all.map(({ form }) => form),
    (at) => all[at].isStem,
  );
}

export const areSame = (a: readonly RoledMorph[], b: readonly RoledMorph[]): boolean =>
  a.length === b.length && a.every(({ form, role }, at) => form === b[at].form && role === b[at].role);

/** A word's morphs after a rule, or undefined if it leaves them as they are. */
export function applyRule(
  morphs: RoledMorph[],
  rule: Rule,
  isBoundary: BoundaryTest,
): RoledMorph[] | undefined {
  const ruled = rule.kind === 'reject' ? withoutMorpheme(morphs, rule) : withMorphs(morphs, rule, isBoundary);
  return areSame(morphs, ruled) ? undefined : ruled;
}
