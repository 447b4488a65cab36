import { type Role, ROLES } from '../../grammar/role.ts';
import { append, once, onceDone } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Cuts } from '../model.ts';
import { morphsOf } from '../shared/cuts.ts';
import { ROLE_OF } from './chart.ts';
import { type Confidences, cutsFrom, type Judged } from './confidences.ts';
import type { Frame } from './frames.ts';
import { labelsFor } from './marginals.ts';
import { LONGEST_WORD } from './sample.ts';

/** The one analysis of each word at some confidence, and the clusters that follow from it. */
export interface Analysis {
  cutsOf(id: number): Cuts;
  /** Widened to the nearest cuts, where the confidence needed is too high for its own edges. */
  frameOf(id: number): Frame;
  rolesOf(word: string): Role[];
  /** Word ids. The words of a cluster belong to one lexeme and have the same stem morphemes. */
  clusters(task: Task): Promise<number[][]>;
  stemVariants(task: Task): Promise<string[][]>;
}

const SHORTEST_INNER_VARIANT = 4;

function widened([from, to]: Frame, cuts: Cuts, length: number): Frame {
  return [cuts.findLast((cut) => cut <= from) ?? 0, cuts.find((cut) => cut >= to) ?? length];
}

/** Joins groups that share a form. */
function mergeGroups(groups: readonly string[][]): string[][] {
  const groupOf = new Map<string, string[]>();
  for (const forms of groups) {
    const merged = [...new Set(forms.flatMap((form) => groupOf.get(form) ?? form))];
    for (const form of merged) groupOf.set(form, merged);
  }
  return [...new Set(groupOf.values())];
}

export function analysisOf(words: readonly string[], confidences: Confidences, percent: number): Analysis {
  const { crf, lexemes, labels } = confidences;
  const lexemeOf = once(
    () => new Map(lexemes.flatMap(({ stems }, lexeme) => stems.map((stem) => [stem, lexeme]))),
  );

  /** The roles of the morphs inside the frame. */
  function innerRoles(word: string, cuts: Cuts, [from, to]: Frame): Role[] {
    const [first, last] = [cuts.indexOf(from) + 1, to < word.length ? cuts.indexOf(to) + 1 : cuts.length + 1];
    if (last - first === 1) return ['stem'];
    if (word.length > LONGEST_WORD)
      return morphsOf(word, cuts).map(({ length }, at) => (at === 0 || length > 3 ? 'stem' : 'suffix'));
    const given = labels.get(word)?.roles?.slice(first, last);
    if (given?.includes('stem')) return given;
    return labelsFor(crf, confidences.evidenceOf(word), cuts, from, to)
      .slice(first, last)
      .map((label) => ROLES[ROLE_OF[label]]);
  }

  /** A lexeme's stem has the same roles in all its words: those of its most frequent word, or of a labelled one. */
  const rolesByLexeme: Role[][] = [];
  function sharedRoles(lexeme: number): Role[] {
    const ids = lexemes[lexeme].words;
    const id = ids.find((each) => labels.size > 0 && labels.has(words[each])) ?? ids[0];
    const { percents, frame } = confidences.ofId(id);
    const cuts = cutsFrom(
      percents.map((own, at) => (frame.includes(at + 1) ? 100 : own)),
      percent,
    );
    return innerRoles(words[id], cuts, frame);
  }

  function analyse(word: string, { percents, frame: own }: Judged) {
    const cuts = cutsFrom(percents, percent);
    const frame = widened(own, cuts, word.length);
    const [from, to] = frame;
    const before = cuts.indexOf(from) + 1;
    const after = to < word.length ? cuts.length - cuts.indexOf(to) : 0;
    const lexeme = lexemeOf().get(word.slice(from, to));
    const shared = lexeme === undefined ? [] : (rolesByLexeme[lexeme] ??= sharedRoles(lexeme));
    const inner = before + shared.length + after === cuts.length + 1 ? shared : innerRoles(word, cuts, frame);
    const roles = labels.get(word)?.roles ?? [
      ...new Array<Role>(before).fill('prefix'),
      ...inner,
      ...new Array<Role>(after).fill('suffix'),
    ];
    return { cuts, frame, lexeme, roles: [...roles] };
  }

  const grouped = onceDone(async (task: Task) => {
    /** By lexeme: its words, each with its stem morphs. */
    const members = new Map<number | string, { id: number; stems: string[] }[]>();
    const collect = (first: number, last: number) => {
      for (let id = first; id < last; id++) {
        const { cuts, frame, lexeme, roles } = analyse(words[id], confidences.ofId(id));
        const stems = morphsOf(words[id], cuts).filter((_, at) => roles[at] === 'stem');
        append(members, lexeme ?? words[id].slice(...frame), { id, stems });
      }
    };
    await inBatches(task, 'Grouping words by stem', words.length, collect, 256);
    const variants = mergeGroups(
      lexemes.flatMap(({ stems }, lexeme) => {
        // A label, or a frame that was widened, may have cut the stem otherwise.
        const isRegular = ({ id }: { id: number }) =>
          !labels.has(words[id]) && stems.includes(words[id].slice(...confidences.ofId(id).frame));
        const own = stems.length > 1 ? (members.get(lexeme) ?? []).filter(isRegular) : [];
        const forms =
          own[0]?.stems.map((first, at) => [...new Set(own.map(({ stems }) => stems[at] ?? first))]) ?? [];
        // A short root inside a derived stem is too often like another by chance.
        const isSure = (form: string) => form.length >= SHORTEST_INNER_VARIANT || stems.includes(form);
        return forms.filter((some) => some.length > 1 && some.every(isSure));
      }),
    );
    const nameOf = new Map(variants.flatMap((forms) => forms.map((form) => [form, forms[0]])));
    const clusters = [...members.values()].flatMap((some) => {
      const byStems = new Map<string, number[]>();
      for (const { id, stems } of some)
        append(byStems, stems.map((stem) => nameOf.get(stem) ?? stem).join('\n'), id);
      return [...byStems.values()];
    });
    return { variants, clusters };
  });

  const cutsOf = (id: number) => cutsFrom(confidences.ofId(id).percents, percent);
  return {
    cutsOf,
    frameOf: (id) => widened(confidences.ofId(id).frame, cutsOf(id), words[id].length),
    rolesOf: (word) => analyse(word, confidences.ofWord(word)).roles,
    clusters: async (task) => (await grouped(task)).clusters,
    stemVariants: async (task) => (await grouped(task)).variants,
  };
}
