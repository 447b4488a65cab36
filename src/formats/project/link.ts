import { formatAffixes } from '../../lattice/notation.ts';
import { methodNamed } from '../../methods/methods.ts';
import type { Settings } from '../../methods/parameters.ts';
import type { SavedView } from './view-schema.ts';

export const LINK_VERSION = 1;
/** Sets a method's settings apart from the link's own keys. */
export const SETTING = 'set.';
/** The same for the settings of run B. */
export const SETTING_OF_B = 'b.';

/** The id under which a teacher's exercise takes the place of a lesson. */
export const EXERCISE = 'exercise';
/** In characters. Every browser opens a link that holds this much, and a longer exercise travels as a file. */
export const LONGEST_PACKED = 8000;

/** Where a student is in a lesson, the sandbox or an exercise. */
export interface LessonPlace {
  id: string;
  /** From 0. */
  page?: number;
  /** As typed in the page's vocabulary. */
  words?: string;
  /** A teacher's exercise, packed. */
  exercise?: string;
}

export interface LinkTarget {
  sample?: string;
  /** The id of a project in this browser's storage. It says nothing of the project. */
  project?: string;
  lesson?: LessonPlace;
}

type Pair = [key: string, value: string | number | boolean | undefined];

const changedSettings = (prefix: string, method: string, own: Settings = {}) =>
  methodNamed(method).parameters.map(({ name, default: usual }): Pair => [
    prefix + name,
    own[name] === usual ? undefined : own[name],
  ]);

/** The parts of a view that are pieces of the corpus. */
function quotations({
  path,
  chain,
  focus,
  subject,
  table,
  reading,
  sketch,
  inventory,
  side,
}: SavedView): Pair[] {
  const sideOf = ({ direction = side }: { direction?: string; kind?: string }) =>
    direction === side ? undefined : direction;
  const shown = subject?.kind === 'link' ? undefined : subject;
  return [
    ['seed', path?.seed],
    ['chain', chain && formatAffixes(chain.affixes)],
    ['focus', focus && formatAffixes(focus)],
    ['inspect', shown && `${shown.kind}:${'text' in shown ? shown.text : formatAffixes(shown.affixes)}`],
    ['inspect-side', shown && sideOf(shown)],
    ['inspect-in', shown?.kind === 'morpheme' ? shown.word : undefined],
    ['stem', sketch?.stem],
    ['morphemes', inventory?.text || undefined],
    ['table', table && formatAffixes(table.affixes)],
    ['table-side', table && sideOf(table)],
    ['concordance', reading?.word],
  ];
}

function joined(pairs: Pair[]): string {
  const given = pairs.flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  return new URLSearchParams(given).toString().replaceAll('%3A', ':');
}

export function writeLessonLink({ id, page, words, exercise }: LessonPlace): string {
  if (exercise !== undefined && exercise.length <= LONGEST_PACKED) return joined([['exercise', exercise]]);
  return joined([
    ['lesson', id],
    ['page', page ? page + 1 : undefined],
    ['words', words],
  ]);
}

/** The part of an address after `#`. It holds no word, stem or affix of a user's project. */
export function writeLink({ sample, project, lesson }: LinkTarget, view: SavedView): string {
  if (lesson !== undefined) return writeLessonLink(lesson);
  const b = view.tab === 'compare' ? view.comparison : undefined;
  const pairs: Pair[] = [
    ['v', LINK_VERSION],
    ['sample', sample],
    ['project', project],
    ['method', view.method],
    ...changedSettings(SETTING, view.method, view.settings[view.method]),
    ['view', view.tab],
    ['b', b?.method],
    ...(b ? changedSettings(SETTING_OF_B, b.method, b.settings) : []),
    ['side', view.side === 'suffix' ? undefined : view.side],
    ['path', view.path === null ? 'none' : view.path && view.path.id + 1],
    ['step', view.step === undefined ? undefined : view.step + 1],
    ['gaps', view.gaps || undefined],
    ['template', view.sketch?.template === undefined ? undefined : view.sketch.template + 1],
    ['rows', view.sketch?.rows],
    ['columns', view.sketch?.columns],
    ['role', view.inventory?.role],
    ['order', view.inventory?.order],
    ['reversed', view.inventory?.reversed || undefined],
    ['closed', view.closedOnly || undefined],
    ['whole', view.whole || undefined],
    ...(sample === undefined ? [] : quotations(view)),
  ];
  return joined(pairs);
}
