import { glossOf, NO_DECISIONS } from '../../corpus/decisions.ts';
import type { ParadigmTable } from '../../formats/exports/paradigm-table.ts';
import { inBatches } from '../../support/task.ts';
import { forms } from '../browse/forms.ts';
import type { Session } from '../run/session.ts';
import { affixSetOf } from '../run/summaries.ts';

export async function paradigmTables(session: Session): Promise<ParadigmTable[]> {
  const paradigms = await session.run.model.paradigms(session.task);
  const { decisions = NO_DECISIONS } = session.run;
  const tables: ParadigmTable[] = [];
  function addTable(at: number) {
    const paradigm = paradigms[at];
    const affixSet = affixSetOf(paradigm);
    const columns = paradigm.affixes.map((affix) => [affix]);
    tables.push({
      ...affixSet,
      rank: at + 1,
      name: paradigm.decision?.name,
      note: paradigm.decision?.note,
      isAccepted: paradigm.decision?.verdict === 'accepted',
      glosses: affixSet.affixes.map((affix) => glossOf(decisions, affix, affixSet.direction) ?? ''),
      covers: paradigm.covers,
      stems: paradigm.stems(),
      formsOf: (stem) =>
        forms(session, { shape: paradigm, columns, stems: [stem] }).rows[0].cells.map((cell) => cell.at(0)),
    });
  }
  await inBatches(session.task, 'Listing paradigms', paradigms.length, addTable, 1);
  return tables;
}
