import { type Role, ROLES } from '../../grammar/role.ts';
import { append, once, onceDone } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import type { Cuts } from '../model.ts';
import { morphsOf } from '../shared/cuts.ts';
import { ROLE_OF } from './chart.ts';
import { type Confidences, cutsFrom, type Judged, type Sampled } from './confidences.ts';
import type { Frame } from './frames.ts';
import { labelsFor } from './marginals.ts';
import { LONGEST_WORD } from './sample.ts';

/** The one analysis of each word at some confidence, and the clusters that follow from it. */
export interface Analysis {
  cutsOf(id: number): Cuts;
  /** Widened to the nearest cuts, where the confidence needed is too high for its own edges. */
  frameOf(id: number): Frame;
  /** Words with the same roles get the same list. */
  rolesOfId(id: number): readonly Role[];
  rolesOf(word: string): readonly Role[];
  /** Word ids. The words of a cluster belong to one lexeme and have the same stem morphemes. */
  clusters(task: Task): Promise<number[][]>;
  stemVariants(): string[][];
}

const SHORTEST_INNER_VARIANT = 4;

/** Few sequences of roles occur, so words share them. The key has the second letter of each role's name. */
const sequences = new Map<string, readonly Role[]>();

function sequenceOf(prefixes: number, inner: readonly Role[], suffixes: number): readonly Role[] {
  let key = 'r'.repeat(prefixes);
  for (const role of inner) key += role[1];
  key += 'u'.repeat(suffixes);
  let roles = sequences.get(key);
  if (!roles) {
    roles = [
      ...new Array<Role>(prefixes).fill('prefix'),
      ...inner,
      ...new Array<Role>(suffixes).fill('suffix'),
    ];
    sequences.set(key, roles);
  }
  return roles;
}

function widened([from, to]: Frame, cuts: Cuts, length: number): Frame {
  return [cuts.findLast((cut) => cut <= from) ?? 0, cuts.find((cut) => cut >= to) ?? length];
}

/**
 * Keeps the earlier of two groups that overlap, unless the later holds all of it. Joining them would chain
 * unrelated roots through pairs that are alike by chance.
 */
function disjointGroups(groups: readonly string[][]): string[][] {
  const groupOf = new Map<string, string[]>();
  for (const forms of groups) {
    const earlier = forms.flatMap((form) => groupOf.get(form) ?? []);
    if (earlier.every((form) => forms.includes(form))) for (const form of forms) groupOf.set(form, forms);
  }
  return [...new Set(groupOf.values())];
}

export function analysisOf({ words, idOf }: Sampled, confidences: Confidences, percent: number): Analysis {
  const { crf, lexemes, labels } = confidences;
  const lexemeOf = once(() => {
    const byStem = new Map<string, number>();
    lexemes.forEach(({ stems }, lexeme) => stems.forEach((stem) => byStem.set(stem, lexeme)));
    return byStem;
  });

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
    const cuts: number[] = [];
    for (let at = 1; at <= percents.length; at++)
      if (percents[at - 1] >= percent || at === frame[0] || at === frame[1]) cuts.push(at);
    return innerRoles(words[id], cuts, frame);
  }

  function rolesIn(word: string, { percents, frame: own }: Judged): readonly Role[] {
    const given = labels.size > 0 && labels.get(word)?.roles;
    if (given) return sequenceOf(0, given, 0);
    const cuts = cutsFrom(percents, percent);
    const frame = widened(own, cuts, word.length);
    const [from, to] = frame;
    const before = cuts.indexOf(from) + 1;
    const after = to < word.length ? cuts.length - cuts.indexOf(to) : 0;
    if (before + after === cuts.length) return sequenceOf(before, ['stem'], after);
    const lexeme = lexemeOf().get(word.slice(from, to));
    const shared = lexeme === undefined ? [] : (rolesByLexeme[lexeme] ??= sharedRoles(lexeme));
    const inner = before + shared.length + after === cuts.length + 1 ? shared : innerRoles(word, cuts, frame);
    return sequenceOf(before, inner, after);
  }

  const cutsOf = (id: number) => cutsFrom(confidences.ofId(id).percents, percent);
  const rolesById = new Array<readonly Role[] | undefined>(words.length);
  const rolesOfId = (id: number) => (rolesById[id] ??= rolesIn(words[id], confidences.ofId(id)));

  const frameOf = (id: number) => widened(confidences.ofId(id).frame, cutsOf(id), words[id].length);
  const stemsOf = (id: number) =>
    morphsOf(words[id], cutsOf(id)).filter((_, at) => rolesOfId(id)[at] === 'stem');

  const stemVariants = once(() =>
    disjointGroups(
      lexemes.flatMap(({ stems, words: ids }) => {
        if (stems.length === 1) return [];
        // A label, or a frame that was widened, may have cut the stem otherwise.
        const isRegular = (id: number) =>
          !labels.has(words[id]) && stems.includes(words[id].slice(...frameOf(id)));
        const own = ids.filter(isRegular).map(stemsOf);
        const forms = own[0]?.map((first, at) => [...new Set(own.map((some) => some[at] ?? first))]) ?? [];
        // A short root inside a derived stem is too often like another by chance.
        const isSure = (form: string) => form.length >= SHORTEST_INNER_VARIANT || stems.includes(form);
        // So are forms with three different last letters, which a chain of small changes has joined.
        const isChain = (some: string[]) => new Set(some.map((form) => form.at(-1))).size > 2;
        return forms.filter((some) => some.length > 1 && some.every(isSure) && !isChain(some));
      }),
    ),
  );

  const clusters = onceDone(async (task: Task) => {
    const nameOf = new Map(stemVariants().flatMap((forms) => forms.map((form) => [form, forms[0]])));
    const members = new Map<string, number[]>();
    const collect = (first: number, last: number) => {
      for (let id = first; id < last; id++) {
        const stem = words[id].slice(...frameOf(id));
        const lexeme = lexemes[lexemeOf().get(stem) ?? -1]?.stems[0] ?? stem;
        append(members, [lexeme, ...stemsOf(id).map((each) => nameOf.get(each) ?? each)].join('\n'), id);
      }
    };
    await inBatches(task, 'Grouping words by stem', words.length, collect, 256);
    return [...members.values()];
  });

  return {
    cutsOf,
    frameOf,
    rolesOfId,
    rolesOf(word) {
      const id = idOf(word);
      return id < 0 ? rolesIn(word, confidences.ofWord(word)) : rolesOfId(id);
    },
    clusters,
    stemVariants,
  };
}
