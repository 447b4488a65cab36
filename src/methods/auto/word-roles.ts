import type { Role } from '../../grammar/role.ts';
import { once, recentAnswers } from '../../support/collections.ts';
import type { Cuts } from '../model.ts';
import { morphsOf } from '../shared/cuts.ts';
import { LONGEST_WORD } from './assembly/layout.ts';
import { type Confidences, cutsFrom, type Judged, type Sampled } from './confidences.ts';
import type { Frame } from './frames.ts';
import type { Lexeme } from './lexemes.ts';

/** The roles of each word's morphs at some confidence. */
export interface WordRoles {
  rolesOfId(id: number): readonly Role[];
  rolesOf(word: string): readonly Role[];
}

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

export function widened(frame: Frame, cuts: Cuts, length: number): Frame {
  const wide: Frame = [0, length];
  for (let at = 0; at < cuts.length; at++) {
    if (cuts[at] <= frame[0]) wide[0] = cuts[at];
    if (cuts[at] >= frame[1] && cuts[at] < wide[1]) wide[1] = cuts[at];
  }
  return wide;
}

const stemIndexes = recentAnswers<Map<string, number>>(1);

/** By each spelling of a stem, the index of its lexeme. */
export const lexemesByStem = (lexemes: readonly Lexeme[]): ReadonlyMap<string, number> =>
  stemIndexes(lexemes, '', () => {
    const byStem = new Map<string, number>();
    lexemes.forEach(({ stems }, lexeme) => stems.forEach((stem) => byStem.set(stem, lexeme)));
    return byStem;
  });

/** The roles that the CRF finds likeliest for given cuts, with the stems in `frame`. */
export function likeliestRoles(
  confidences: Confidences,
  word: string,
  cuts: Cuts,
  frame: Frame,
  id?: number,
): Role[] {
  return confidences.crf.rolesFor(confidences.evidenceOf(word, id), cuts, frame[0], frame[1]);
}

function findRoles({ words, idOf }: Sampled, confidences: Confidences, percent: number): WordRoles {
  const { lexemes, labels } = confidences;
  const lexemeOf = once(() => lexemesByStem(lexemes));

  /** The roles of the morphs inside the frame. */
  function innerRoles(word: string, id: number, cuts: Cuts, [from, to]: Frame): Role[] {
    const [first, last] = [cuts.indexOf(from) + 1, to < word.length ? cuts.indexOf(to) + 1 : cuts.length + 1];
    if (last - first === 1) return ['stem'];
    if (word.length > LONGEST_WORD)
      return morphsOf(word, cuts).map(({ length }, at) => (at === 0 || length > 3 ? 'stem' : 'suffix'));
    const given = labels.get(word)?.roles?.slice(first, last);
    if (given?.includes('stem')) return given;
    return likeliestRoles(confidences, word, cuts, [from, to], id).slice(first, last);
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
    return innerRoles(words[id], id, cuts, frame);
  }

  function rolesIn(word: string, id: number, { percents, frame: own }: Judged): readonly Role[] {
    const given = labels.size > 0 && labels.get(word)?.roles;
    if (given) return sequenceOf(0, given, 0);
    const cuts = cutsFrom(percents, percent);
    const frame = widened(own, cuts, word.length);
    const from = frame[0];
    const to = frame[1];
    const before = cuts.indexOf(from) + 1;
    const after = to < word.length ? cuts.length - cuts.indexOf(to) : 0;
    if (before + after === cuts.length) return sequenceOf(before, ['stem'], after);
    const lexeme = lexemeOf().get(word.slice(from, to));
    const shared = lexeme === undefined ? [] : (rolesByLexeme[lexeme] ??= sharedRoles(lexeme));
    const inner =
      before + shared.length + after === cuts.length + 1 ? shared : innerRoles(word, id, cuts, frame);
    return sequenceOf(before, inner, after);
  }

  const rolesById = new Array<readonly Role[] | undefined>(words.length);
  const rolesOfId = (id: number) => (rolesById[id] ??= rolesIn(words[id], id, confidences.ofId(id)));
  return {
    rolesOfId,
    rolesOf(word) {
      const id = idOf(word);
      return id < 0 ? rolesIn(word, id, confidences.ofWord(word)) : rolesOfId(id);
    },
  };
}

/** For the usual confidence, at which corrections are made, and for the slider's. */
const kept = recentAnswers<WordRoles>(2);

/** Each word's roles are found when first asked for, and outlast the run. */
export const wordRolesOf = (corpus: Sampled, confidences: Confidences, percent: number): WordRoles =>
  kept(confidences, String(percent), () => findRoles(corpus, confidences, percent));
