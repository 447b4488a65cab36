import type { SourceMorph } from '../../corpus/annotation.ts';

/** What one slot of a morpheme line holds: a morph with its signs, such as `wa-`, or several, such as `wa-toto`. */
export type MorphSlot = Pick<SourceMorph, 'form' | 'gloss' | 'category' | 'underlying' | 'type'>;

const SIGNS = /[-=~+\s]+/;
/** Toolbox and FLEx write these where they have no analysis or gloss. */
export const UNKNOWN = /^[-=]?[*?]{3}[-=]?$/;

/** FLEx's morph types. Those that are not listed stand on no one side of the stem. */
const ROLES: [RegExp, SourceMorph['role']][] = [
  [/^(?:prefix|proclitic)/, 'prefix'],
  [/^(?:suffix|enclitic)/, 'suffix'],
  [/root|stem|particle|phrase|^clitic/, 'stem'],
];

const partsOf = (text = '') => text.split(SIGNS).filter(Boolean);

/** Without the signs at its edges, and with FLEx's asterisk of a bound form. */
const bare = (text: string | undefined) =>
  text === undefined || UNKNOWN.test(text)
    ? undefined
    : text.replace(/^[-=~+*\s]+|(?<![-=~+\s])[-=~+\s]+$/g, '') || undefined;

function roleBySigns(form: string): Pick<SourceMorph, 'role' | 'type'> {
  const [isAfter, isBefore] = [/^[-=~+]/.test(form), /[-=~+]$/.test(form)];
  if (isAfter && isBefore) return { type: 'infix' };
  if (isAfter) return { role: 'suffix', type: form.startsWith('=') ? 'enclitic' : undefined };
  if (isBefore) return { role: 'prefix', type: form.endsWith('=') ? 'proclitic' : undefined };
  return { role: 'stem' };
}

/** A slot that is one morph, whatever it holds. */
function morphOf({ form, gloss, category, underlying, type }: MorphSlot): SourceMorph {
  const role = type ? ROLES.find(([names]) => names.test(type))?.[1] : undefined;
  const kind = type
    ? { role, type: /^(?:prefix|suffix|stem|root)$/.test(type) ? undefined : type }
    : roleBySigns(form);
  return {
    form: bare(form) ?? '',
    ...kind,
    gloss: bare(gloss),
    category: bare(category),
    underlying: bare(underlying),
  };
}

/** `wa-toto` over `PL-child`. Such hyphens do not say which morph is the stem. */
function divided({ form, gloss, category, underlying }: MorphSlot): SourceMorph[] {
  const forms = partsOf(form);
  const [glosses, categories, underlyings] = [gloss, category, underlying].map((line) => {
    const parts = partsOf(line);
    return parts.length === forms.length ? parts.map(bare) : [];
  });
  return forms.map((part, at) => ({
    form: bare(part) ?? '',
    gloss: glosses[at],
    category: categories[at],
    underlying: underlyings[at],
  }));
}

/** The morphs of one word. They have roles only where the file's signs or types tell the affixes from the stem. */
export function morphsIn(word: string, slots: MorphSlot[]): SourceMorph[] {
  // A hyphen that the word itself has is a letter, unless the gloss has it too.
  const isSeveral = ({ form, gloss, type }: MorphSlot) =>
    !type &&
    partsOf(form).length > 1 &&
    (!word.toLowerCase().includes(bare(form)?.toLowerCase() ?? '') || partsOf(gloss).length > 1);
  if (slots.some(({ form }) => UNKNOWN.test(form))) return [];
  const morphs = slots
    .flatMap((slot) => (isSeveral(slot) ? divided(slot) : morphOf(slot)))
    .filter(({ form }) => form);
  return slots.some(({ type }) => type) ? morphs : withSureRoles(morphs);
}

const REMEMBERED_ANALYSES = 50_000;

/** `morphsIn` for one file. Most tokens repeat an analysis, and then get the very same list. */
export function morphFinder(): typeof morphsIn {
  const remembered = new Map<string, SourceMorph[]>();
  return (word, slots) => {
    let key = word;
    for (const { form, gloss = '', category = '', underlying = '', type = '' } of slots)
      key += `\n${form}\t${gloss}\t${category}\t${underlying}\t${type}`;
    let morphs = remembered.get(key);
    if (morphs) return morphs;
    if (remembered.size === REMEMBERED_ANALYSES) remembered.clear();
    remembered.set(key, (morphs = morphsIn(word, slots)));
    return morphs;
  };
}

const withoutRole = ({ form, gloss, category, underlying }: SourceMorph): SourceMorph => ({
  form,
  gloss,
  category,
  underlying,
});

/** Several morphs with no signs are not all stems, and a word of affixes alone has its signs on every morph. */
function withSureRoles(morphs: SourceMorph[]): SourceMorph[] {
  const stems = morphs.filter(({ role }) => role === 'stem').length;
  const areSure = stems > 0 && (morphs.length === 1 || morphs.some(({ role }) => role && role !== 'stem'));
  return areSure ? morphs : morphs.map(withoutRole);
}
