import { rolesIn } from '../corpus/answer-key.ts';
import { untagged } from '../grammar/role.ts';
import { type Mistake, ratio, type Scorer, type TemplateForms } from './metric.ts';

/** Without these limits, a grammar could list every attested order and describe nothing. */
const MOST_TEMPLATES = 6;
const MOST_FORMS = 400;

const SIDES = [
  ['prefix', 'prefixes'],
  ['suffix', 'suffixes'],
] as const;

/** Whether some template has a slot with one form to the left of a slot with another. */
function orderIn(templates: readonly TemplateForms[]) {
  const sides = templates.flatMap((template) =>
    SIDES.map(([role, side]) => ({ role, slots: template[side].map((forms) => new Set(forms)) })),
  );
  return {
    forms: sides.flatMap(({ slots }) => slots).reduce((sum, { size }) => sum + size, 0),
    allows: (wanted: string, left: string, right: string) =>
      sides.some(({ role, slots }) => {
        const first = role === wanted ? slots.findIndex((slot) => slot.has(left)) : -1;
        return first >= 0 && first < slots.findLastIndex((slot) => slot.has(right));
      }),
  };
}

/**
 * Of the key's pairs of neighbouring affixes, the share that the templates allow in that order, less the share
 * that they allow swapped. Precision and recall are both that, or 0 if it is negative.
 */
export const score: Scorer = async ({ templates = [] }, key) => {
  const { forms, allows } = orderIn(templates.slice(0, MOST_TEMPLATES));
  const words = rolesIn(key).flatMap(([word, [first]]) => {
    const morphs = first.map(untagged);
    const pairs = morphs.slice(1).flatMap(({ form, role }, at) => {
      const left = morphs[at];
      if (role === 'stem' || left.role !== role || left.form === form) return [];
      const name = `${left.form} + ${form}`;
      return { name, isRight: allows(role, left.form, form), isSwapped: allows(role, form, left.form) };
    });
    return pairs.length > 0 ? { word, first, pairs } : [];
  });
  type Pairs = (typeof words)[number]['pairs'];
  const count = (pairs: Pairs, test: 'isRight' | 'isSwapped') => pairs.filter((pair) => pair[test]).length;
  const all = words.flatMap(({ pairs }) => pairs);
  const [right, swapped] = [
    ratio(count(all, 'isRight'), all.length),
    ratio(count(all, 'isSwapped'), all.length),
  ];
  const order = forms <= MOST_FORMS ? right - swapped : 0;

  const mistakeIn = ({ word, first, pairs }: (typeof words)[number]): Mistake => ({
    word,
    predicted: [],
    expected: [first],
    wrong: pairs.filter(({ isSwapped }) => isSwapped).map(({ name }) => name),
    missed: pairs.filter(({ isRight }) => !isRight).map(({ name }) => name),
  });
  return {
    tallies: words.map(({ word, pairs }) => {
      const net = order > 0 ? count(pairs, 'isRight') - count(pairs, 'isSwapped') : 0;
      return { item: word, right: net, proposed: pairs.length, found: net, expected: pairs.length };
    }),
    figures: { order, right, swapped, forms, pairs: all.length },
    mistakes: () => words.map(mistakeIn).filter(({ wrong, missed }) => wrong.length + missed.length > 0),
  };
};
