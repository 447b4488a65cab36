import { wordOrder } from '../../corpus/orthography.ts';
import { type ParadigmTable, withHyphen } from '../../formats/exports/paradigm-table.ts';
import type { LexicalEntry } from '../../formats/exports/toolbox.ts';
import type { Role } from '../../grammar/role.ts';
import { inBatches } from '../../support/task.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';

const EXAMPLES = 5;

/** The morphs of each word's first analysis, and the affixes of the paradigms: prefixes, suffixes, then stems. */
export async function lexiconOf(session: Session, paradigms: ParadigmTable[]) {
  const { workspace, run, task } = session;
  const { words, orthography } = workspace.corpus;
  const byKind = () => new Map<string, LexicalEntry>();
  const entries = { prefix: byKind(), suffix: byKind(), stem: byKind() };
  function entryFor(kind: Role, morph: string): LexicalEntry {
    const form = kind === 'stem' ? morph : withHyphen(morph, kind);
    const entry = entries[kind].get(morph) ?? { form, paradigms: [], examples: [], wordCount: 0 };
    entries[kind].set(morph, entry);
    return entry;
  }

  const grammar = await grammarOf(session);
  await inBatches(task, 'Listing morphs', words.length, (from, to) => {
    for (let id = from; id < to; id++) {
      const { morphs } = grammar.word(id);
      for (const entry of new Set(morphs.map(({ form, role }) => entryFor(role, form)))) {
        if (entry.wordCount++ < EXAMPLES) entry.examples.push(morphs.map(({ form }) => form).join('-'));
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
