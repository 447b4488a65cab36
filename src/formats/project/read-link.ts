import * as v from 'valibot';
import { parseAffixes } from '../../lattice/notation.ts';
import { Refusal } from '../../support/refusal.ts';
import { byCodePoint } from '../../support/text.ts';
import { EXERCISE, LINK_VERSION, type LinkTarget, SETTING, SETTING_OF_B } from './link.ts';
import { isMethod, mendMethod, mendRun, mendSettings } from './mend-settings.ts';
import { INVENTORY_ORDERS, INVENTORY_ROLES, type SavedView } from './view-schema.ts';

const affixesOf = (text: string) => parseAffixes(text).sort(byCodePoint);

const text = v.string();
const ordinal = (message: string) =>
  v.pipe(
    text,
    v.regex(/^[1-9]\d{0,8}$/, message),
    v.transform((digits) => Number(digits) - 1),
  );
const side = v.picklist(['suffix', 'prefix'], 'suffix or prefix');
const flag = v.pipe(
  v.picklist(['true', 'false'], 'true or false'),
  v.transform((value) => value === 'true'),
);
const affixes = v.pipe(text, v.transform(affixesOf));
const position = v.pipe(
  text,
  v.regex(/^-?\d{1,3}$/, 'the number of a slot, such as -1 or 2'),
  v.transform(Number),
);
const oneOf = <Option extends string>(options: readonly Option[]) =>
  v.picklist(options, `one of ${options.join(', ')}`);
const kinds = v.picklist(['word', 'morpheme', 'stem', 'affix', 'cic', 'paradigm']);

const KEYS = {
  v: v.literal(String(LINK_VERSION), 'a version number'),
  ...{ sample: text, project: text, lesson: text, method: text, view: text, seed: text, concordance: text },
  ...{
    side,
    'inspect-side': side,
    'table-side': side,
    closed: flag,
    whole: flag,
    gaps: flag,
    chain: affixes,
    focus: affixes,
    table: affixes,
  },
  ...{ 'inspect-in': text, stem: text, rows: position, columns: position, morphemes: text, reversed: flag },
  b: text,
  ...{ page: ordinal('a number from 1'), words: text, exercise: text },
  template: ordinal('a number from 1'),
  role: oneOf(INVENTORY_ROLES),
  order: oneOf(INVENTORY_ORDERS),
  path: v.union([v.literal('none'), ordinal('a number from 1, or none')], 'a number from 1, or none'),
  step: ordinal('a number from 1'),
  inspect: v.pipe(text, v.regex(new RegExp(`^(${kinds.options.join('|')}):`), 'like word:walked or cic:Ø.s')),
};

type Values = { [Key in keyof typeof KEYS]?: v.InferOutput<(typeof KEYS)[Key]> };

export interface Link extends LinkTarget {
  values: Values;
  settings: [name: string, value: string][];
  settingsOfB: Record<string, string>;
  /** A sentence for each part that had to be left out. */
  problems: string[];
}

/** Takes the part of an address after `#`. Refuses a link from a newer release, whose keys may mean other things. */
export function readLink(fragment: string): Link {
  const pairs = new URLSearchParams(fragment);
  if (Number(pairs.get('v')) > LINK_VERSION)
    throw new Refusal('This link was made by a newer Morphlattice. Update this one to follow it.');
  const values: Values = {};
  const settings: Link['settings'] = [];
  const ofB: Link['settings'] = [];
  const problems: string[] = [];
  for (const [key, value] of pairs) {
    if (key.startsWith(SETTING)) settings.push([key.slice(SETTING.length), value]);
    else if (key.startsWith(SETTING_OF_B)) ofB.push([key.slice(SETTING_OF_B.length), value]);
    else if (!Object.hasOwn(KEYS, key)) problems.push(`Links have no "${key}", so it is left out.`);
    else {
      const result = v.safeParse(KEYS[key as keyof Values], value);
      if (result.success) Object.assign(values, { [key]: result.output });
      else problems.push(`${key} must be ${result.issues[0].message}, not "${value}", so it is left out.`);
    }
  }
  if (ofB.length > 0 && values.b === undefined)
    problems.push('The settings of run B are left out, as the link names no method for it.');
  const { page, words, exercise } = values;
  const id = exercise === undefined ? values.lesson : EXERCISE;
  return {
    sample: values.sample,
    project: values.project,
    lesson: id === undefined ? undefined : { id, page, words, exercise },
    values,
    settings,
    settingsOfB: Object.fromEntries(ofB),
    problems,
  };
}

function subjectOf(
  { inspect, 'inspect-side': own, 'inspect-in': word }: Values,
  side: SavedView['side'],
): SavedView['subject'] {
  if (inspect === undefined) return undefined;
  const kind = v.parse(kinds, inspect.slice(0, inspect.indexOf(':')));
  const text = inspect.slice(kind.length + 1);
  const direction = own ?? side;
  if (kind === 'word') return { kind, text };
  if (kind === 'morpheme') return { kind, text, word };
  return kind === 'stem' || kind === 'affix'
    ? { kind, text, direction }
    : { kind, affixes: affixesOf(text), direction };
}

const unlessEmpty = <Part extends object>(part: Part) =>
  Object.values(part).some((value) => value !== undefined) ? part : undefined;

/**
 * The view that a link leads to. One that names a method gives all its settings, by leaving out the defaults; one
 * that does not changes those of `start`. Adds to the link's `problems`.
 */
export function viewOf(
  { values, settings: given, settingsOfB, problems }: Link,
  start: SavedView,
): SavedView {
  const isComplete = values.method !== undefined;
  const method = mendMethod(values.method ?? start.method, problems, start.method);
  const isKnown = isMethod(values.method ?? method);
  const own = {
    ...(isComplete && isKnown ? {} : start.settings[method]),
    ...mendSettings(method, isKnown ? given : [], problems),
  };
  const side = values.side ?? (own.direction === 'prefix' ? 'prefix' : 'suffix');
  const { path, seed, table, concordance } = values;
  const { template, stem, rows, columns, morphemes, role, order, reversed } = values;
  return {
    tab: values.view ?? start.tab,
    method,
    settings: { ...start.settings, [method]: own },
    side,
    path: path === 'none' ? null : (path ?? seed) === undefined ? undefined : { id: path ?? 0, seed },
    chain: values.chain && { affixes: values.chain },
    step: values.step,
    focus: values.focus,
    subject: subjectOf(values, side),
    table: table && { affixes: table, direction: values['table-side'] ?? side },
    reading: concordance === undefined ? undefined : { word: concordance },
    gaps: values.gaps,
    sketch: unlessEmpty({ template, stem, rows, columns }),
    inventory: unlessEmpty({ text: morphemes, role, order, reversed }),
    comparison:
      values.b === undefined
        ? start.comparison
        : mendRun({ method: values.b, settings: settingsOfB }, problems),
    closedOnly: values.closed ?? (!isComplete && start.closedOnly),
    whole: values.whole ?? (!isComplete && start.whole),
    pinned: start.pinned,
  };
}
