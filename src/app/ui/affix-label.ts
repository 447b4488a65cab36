import { formatAffix } from '../../lattice/notation.ts';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff]/;

/** Keeps right-to-left text from reordering its neighbours, where `<bdi>` cannot be used. */
export const isolated = (text: string): string => (RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);

export function shortened(text: string, most: number): string {
  const letters = [...text];
  return letters.length <= most ? text : `${letters.slice(0, most - 1).join('')}…`;
}

/** Long neighbours would be shortened alike, so one is named by how it differs from the other: `… + aba`. */
export function differenceLabel(affixes: readonly string[], from: readonly string[]): string | undefined {
  const added = affixes.filter((affix) => !from.includes(affix));
  const removed = from.filter((affix) => !affixes.includes(affix));
  if (added.length + removed.length !== 1) return undefined;
  return `… ${added.length > 0 ? '+' : '−'} ${affixLabel([...added, ...removed], 12)}`;
}

/** `a.as.o.os`, or in about `most` characters `a.aba.ada +12`. */
export function affixLabel(affixes: readonly string[], most = Infinity): string {
  const parts = affixes.map(formatAffix);
  if (parts.join('.').length <= most) return parts.map(isolated).join('.');
  if (parts.length === 1) return isolated(shortened(parts[0], most));
  const room = most - ` +${parts.length}`.length;
  let count = 1;
  while (parts.slice(0, count + 1).join('.').length <= room) count++;
  return `${parts
    .slice(0, count)
    .map((part) => isolated(shortened(part, room)))
    .join('.')} +${parts.length - count}`;
}

/** In characters: of a name that lists every affix, and of one that does not. */
const [WHOLE_NAME, SHORT_NAME] = [30, 20];

/** All the affixes where they are few, as in `a.as.o.os`, and else the commonest: `Ø.di.iyor.mek +535`. */
export function paradigmName({
  affixes,
  commonest = [],
}: {
  affixes: readonly string[];
  commonest?: readonly { affix: string }[];
}): string {
  if (affixes.map(formatAffix).join('.').length <= WHOLE_NAME) return affixLabel(affixes);
  return affixLabel([...new Set([...commonest.map(({ affix }) => affix), ...affixes])], SHORT_NAME);
}
