import type { Paradigm } from '../../methods/model.ts';
import { wordAt } from '../decisions/cells.ts';

/** The stem of a paradigm that is this text, or that makes this word with one of the paradigm's affixes. */
export function stemFor(paradigm: Paradigm, text: string): string | undefined {
  const stems = paradigm.stems();
  if (stems.includes(text)) return text;
  const isPrefixing = paradigm.direction === 'prefix';
  for (const affix of paradigm.affixes) {
    if (!(isPrefixing ? text.startsWith(affix) : text.endsWith(affix))) continue;
    const rest = isPrefixing ? text.slice(affix.length) : text.slice(0, text.length - affix.length);
    // Where stems alternate, the word need not contain the stem as it is listed.
    const stem = stems.find((own) =>
      paradigm.formOf ? wordAt(paradigm, own, affix) === text : own === rest,
    );
    if (stem !== undefined) return stem;
  }
  return undefined;
}
