import { wordOrder } from '../../corpus/orthography.ts';
import type { Direction } from '../../corpus/vocabulary.ts';
import { type ParadigmTable, withHyphen } from '../../formats/exports/paradigm-table.ts';
import type { LexicalEntry } from '../../formats/exports/toolbox.ts';
import { morphsOf } from '../../methods/shared/cuts.ts';
import { inBatches } from '../../support/task.ts';
import { sidesOf } from '../decisions/glosses.ts';
import type { Session } from '../run/session.ts';

const EXAMPLES = 5;

type Kind = 'stem' | Direction;

/** The morphs of each word's first analysis, and the affixes of the paradigms: prefixes, suffixes, then stems. */
export async function lexiconOf(session: Session, paradigms: ParadigmTable[]) {
  const { workspace, run, task } = session;
  const { words, orthography } = workspace.corpus;
  const byKind = () => new Map<string, LexicalEntry>();
  const entries = { prefix: byKind(), suffix: byKind(), stem: byKind() };
  function entryFor(kind: Kind, morph: string): LexicalEntry {
    const form = kind === 'stem' ? morph : withHyphen(morph, kind);
    const entry = entries[kind].get(morph) ?? { form, paradigms: [], examples: [], wordCount: 0 };
    entries[kind].set(morph, entry);
    return entry;
  }

  const analysesOf = await run.model.analyseAll(task);
  await inBatches(task, 'Listing morphs', words.length, (from, to) => {
    for (let id = from; id < to; id++) {
      const morphs = morphsOf(words[id], analysesOf(id)[0]);
      const sides = sidesOf(session, morphs);
      for (const entry of new Set(morphs.map((morph, at) => entryFor(sides[at] ?? 'stem', morph)))) {
        if (entry.wordCount++ < EXAMPLES) entry.examples.push(morphs.join('-'));
      }
    }
  });

  for (const { rank, name, direction, affixes, stems } of paradigms) {
    const title = name || `Paradigm ${rank}`;
    for (const stem of stems) entries.stem.get(stem)?.paradigms.push(title);
    for (const affix of affixes) entryFor(direction, affix).paradigms.push(title);
  }
  for (const { affix, direction, gloss } of run.decisions?.glosses ?? [])
    entryFor(direction, affix).gloss = gloss;
  const compare = wordOrder(orthography);
  return Object.values(entries).flatMap((ofKind) =>
    [...ofKind].sort(([a], [b]) => compare(a, b)).map(([, entry]) => entry),
  );
}
