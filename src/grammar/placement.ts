import type { Morph, Template, WordAnalysis } from './grammar.ts';
import type { Templates } from './templates.ts';

const positionsIn = ({ prefixes, suffixes }: Template) =>
  new Map(
    [...prefixes, ...suffixes].flatMap(({ position, members }) =>
      members.map(({ morpheme }) => [morpheme, position] as const),
    ),
  );

/** Gives a word the template of its last stem, and each affix its slot there if the affixes inside it allow that. */
export function placer({ templates, templateOf }: Templates): (morphs: Morph[]) => WordAnalysis {
  const positions = templates.map(positionsIn);
  return (morphs) => {
    const first = morphs.findIndex(({ role }) => role === 'stem');
    const last = morphs.findLastIndex(({ role }) => role === 'stem');
    for (const morph of morphs) if (morph.role === 'stem') morph.slot = 0;
    const template = templateOf[morphs[last].morpheme] ?? -1;
    for (const affixes of template < 0 ? [] : [morphs.slice(0, first).reverse(), morphs.slice(last + 1)]) {
      let reached = 0;
      for (const affix of affixes) {
        const position = positions[template].get(affix.morpheme) ?? 0;
        if (Math.abs(position) <= reached) continue;
        affix.slot = position;
        reached = Math.abs(position);
      }
    }
    return { morphs, template };
  };
}
