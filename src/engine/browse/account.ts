import type { Cic } from '../../lattice/cic.ts';
import type { Lattice } from '../../lattice/lattice.ts';
import type { Model, Paradigm } from '../../methods/model.ts';
import { mention, type Phrase, say } from '../../methods/phrase.ts';
import { termsOf } from '../../methods/sided-terms.ts';
import type { Account } from '../../methods/trace.ts';
import type { Task } from '../../support/task.ts';
import { formatCount, plural } from '../../support/text.ts';
import { affixesOf } from './describe-cic.ts';

export interface CicAccount extends Account {
  /** The paradigm of the result that took it, or else the best that has all its affixes. */
  paradigm?: string[];
}

const holderOf = (paradigms: Paradigm[], { vocabulary }: Lattice, affixes: string[]) =>
  paradigms.find(
    (each) =>
      each.direction === vocabulary.direction && affixes.every((affix) => each.affixes.includes(affix)),
  );

const named = ({ affixes, direction }: Paradigm) => ({ ...mention.cic(affixes), direction });

/** How many of its forms that have an affix the method cuts between stem and affix. */
async function cutsAtBoundary(model: Model, lattice: Lattice, cic: Cic, task: Task): Promise<Phrase[]> {
  const { show, words, direction } = lattice.vocabulary;
  const analysesOf = await model.analyseAll(task);
  let [forms, cut] = [0, 0];
  for (const suffix of cic.suffixes) {
    const { length } = show(lattice.suffixText(suffix));
    for (const stem of length > 0 ? cic.stems : []) {
      const word = lattice.wordOf(lattice.pairOf(stem, suffix));
      const at = direction === 'prefix' ? length : show(words[word]).length - length;
      forms++;
      if (analysesOf(word).some((cuts) => cuts.includes(at))) cut++;
    }
  }
  const { affix } = termsOf(lattice);
  return forms === 0
    ? []
    : [
        say`It cuts ${formatCount(cut)} of this CIC’s ${plural(forms, `${affix}ed form`)} between stem and ${affix}.`,
      ];
}

/** A method that takes no paths is judged by its result. */
async function byResult(model: Model, lattice: Lattice, cic: Cic, task: Task): Promise<CicAccount> {
  const affixes = affixesOf(lattice, cic.suffixes);
  const terms = termsOf(lattice);
  const all = affixes.length > 1 ? `all its ${terms.affixes}` : `this ${terms.affix}`;
  const holder = holderOf(await model.paradigms(task), lattice, affixes);
  const lost = holder ? undefined : holderOf(model.dropped(), lattice, affixes);
  const events = [
    say`This method takes no paths through the lattice.`,
    ...(await cutsAtBoundary(model, lattice, cic, task)),
    holder ? say`The paradigm ${named(holder)} has ${all}.` : say`No paradigm has ${all}.`,
    ...(lost?.dropped ? [say`${named(lost)} has, but was dropped. ${lost.dropped.reason}`] : []),
  ];
  const shared = { events, levers: [], paradigm: holder?.affixes };
  if (holder) return { ...shared, outcome: 'kept', fate: 'In a paradigm' };
  if (!lost?.dropped) return { ...shared, outcome: 'unreached', fate: 'In no paradigm' };
  return { ...shared, outcome: 'dropped', fate: `Dropped: ${lost.dropped.stage.toLowerCase()}` };
}

/** What a method made of a CIC. The model and the account are in the user's text. */
export async function accountOf(model: Model, lattice: Lattice, cic: Cic, task: Task): Promise<CicAccount> {
  if (!model.search || model.lattice !== lattice) return byResult(model, lattice, cic, task);
  const account = model.search.account(cic);
  const affixes = affixesOf(lattice, cic.suffixes);
  if (account.outcome === 'kept') return { ...account, paradigm: account.cluster ?? affixes };
  if (affixes.length === 1) return account;
  const holder = holderOf(await model.paradigms(task), lattice, affixes);
  const all = `all its ${termsOf(lattice).affixes}`;
  const last = holder ? say`The paradigm ${named(holder)} does have ${all}.` : say`No paradigm has ${all}.`;
  return { ...account, events: [...account.events, last], paradigm: holder?.affixes };
}
