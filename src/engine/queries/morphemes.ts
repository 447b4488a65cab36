import { wordOrder } from '../../corpus/orthography.ts';
import { describeCondition } from '../../grammar/conditions.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { type Role, ROLES } from '../../grammar/role.ts';
import { append, increment } from '../../support/collections.ts';
import { inBatches } from '../../support/task.ts';
import {
  type CountedMorpheme,
  countedOf,
  findMorpheme,
  type MorphWord,
  morphWord,
  placesOf,
  type SlotPlace,
} from '../browse/morphemes.ts';
import { searchMorphemes } from '../browse/search-morphemes.ts';
import { grammarOf } from '../run/grammar.ts';
import { lastAnswer, type Page, pageOf, type Range, type Session } from '../run/session.ts';

const EXAMPLES = 3;
/** Examples are chosen among this many of the most frequent words. */
const CANDIDATES = 40;
const FORMS_ENOUGH = 8;

export interface MorphemeRow extends CountedMorpheme {
  places: SlotPlace[];
  /** Undefined where the corpus has no counts. */
  tokens?: number;
  examples: MorphWord[];
}

export interface MorphemeFilter {
  text: string;
  /** `affix` is prefixes and suffixes. */
  role: Role | 'affix' | 'all';
  order: 'form' | 'role' | 'slot' | 'words' | 'tokens';
  /** Against the usual way, in which numbers fall and the rest rise. */
  reversed: boolean;
}

const tokensOf = ({ workspace: { corpus } }: Session, grammar: Grammar, index: number) =>
  grammar.wordsWith(index).reduce((sum, id) => sum + corpus.counts[id], 0);

/**
 * Frequent words whose stems have several forms, one word for each stem. The most frequent words of all are often
 * cut by chance, and then their stems have no other form.
 */
function examplesAmong(grammar: Grammar, ids: Iterable<number>, most: number): number[] {
  const ranked = Array.from(ids, (id) => {
    const stem = grammar.word(id).morphs.find(({ role }) => role === 'stem')?.morpheme ?? -1;
    return { id, stem, forms: stem < 0 ? 0 : Math.min(FORMS_ENOUGH, grammar.wordsWith(stem).length) };
  }).sort((a, b) => b.forms - a.forms);
  const firsts = ranked.filter(({ stem }, at) => ranked.findIndex((other) => other.stem === stem) === at);
  return [...new Set([...firsts, ...ranked])].slice(0, most).map(({ id }) => id);
}

function rowOf(session: Session, grammar: Grammar, index: number): MorphemeRow {
  const ids = grammar.wordsWith(index);
  return {
    ...countedOf(session, grammar, { morpheme: index, words: ids.length }),
    places: placesOf(grammar, index),
    tokens: session.workspace.corpus.counted ? tokensOf(session, grammar, index) : undefined,
    examples: examplesAmong(grammar, ids.subarray(0, CANDIDATES), EXAMPLES).map((id) =>
      morphWord(session, grammar, id),
    ),
  };
}

function sorted(session: Session, grammar: Grammar, found: number[], order: MorphemeFilter['order']) {
  const by = <Key>(keyOf: (index: number) => Key, compare: (a: Key, b: Key) => number) =>
    found
      .map((index) => ({ index, key: keyOf(index) }))
      .sort((a, b) => compare(a.key, b.key))
      .map(({ index }) => index);
  const rising = (a: number, b: number) => a - b;
  switch (order) {
    case 'form':
      return by(
        (index) => grammar.morpheme(index).forms[0].text,
        wordOrder(session.workspace.corpus.orthography),
      );
    case 'role':
      return by((index) => ROLES.indexOf(grammar.morpheme(index).role), rising);
    case 'slot':
      return by(
        (index) => placesOf(grammar, index).at(0) ?? { template: grammar.templates.length, position: 0 },
        (a, b) => a.template - b.template || a.position - b.position,
      );
    case 'tokens':
      return by((index) => -tokensOf(session, grammar, index), rising);
    case 'words':
      return found;
  }
}

const matches = lastAnswer<number[]>();

export async function page(
  session: Session,
  { text, role, order, reversed, ...range }: MorphemeFilter & Range,
): Promise<Page<MorphemeRow>> {
  const grammar = await grammarOf(session);
  const indices = await matches(grammar, [text, role, order, reversed], async () => {
    const found = await searchMorphemes(session, grammar, { text, role: ROLES.find((own) => own === role) });
    const kept = role === 'affix' ? found.filter((index) => grammar.morpheme(index).role !== 'stem') : found;
    const inOrder = sorted(session, grammar, kept, order);
    return reversed ? inOrder.toReversed() : inOrder;
  });
  return pageOf(indices, range, (index) => rowOf(session, grammar, index));
}

/** What stands next to a morpheme on one side. */
export interface Neighbours {
  /** Commonest first. */
  affixes: CountedMorpheme[];
  /** How many word types have a stem there, and how many begin or end there. */
  stems: number;
  edge: number;
}

export interface MorphemeDetail extends MorphemeRow {
  variants: { text: string; words: number; condition?: string; example?: MorphWord }[];
  before: Neighbours;
  after: Neighbours;
}

export interface MorphemeChoice {
  id: string;
  /** The word in which it was met. */
  word?: string;
}

/** Undefined where no word of the corpus has the morpheme. */
export async function detail(
  session: Session,
  { id, word }: MorphemeChoice,
): Promise<MorphemeDetail | undefined> {
  const grammar = await grammarOf(session);
  const index = findMorpheme(session, grammar, id, word);
  if (index < 0) return undefined;
  const ids = grammar.wordsWith(index);
  const byForm = new Map<string, number[]>();
  const sides = [-1, 1].map((step) => ({ step, affixes: new Map<number, number>(), stems: 0, edge: 0 }));
  await inBatches(session.task, 'Counting neighbours', ids.length, (from, to) => {
    for (const wordId of ids.subarray(from, to)) {
      const { morphs } = grammar.word(wordId);
      const at = morphs.findIndex(({ morpheme }) => morpheme === index);
      append(byForm, morphs[at].form, wordId);
      for (const side of sides) {
        const next = at + side.step;
        if (!(next in morphs)) side.edge++;
        else if (morphs[next].role === 'stem') side.stems++;
        else increment(side.affixes, morphs[next].morpheme);
      }
    }
  });
  const [before, after] = sides.map(({ affixes, stems, edge }) => ({
    affixes: [...affixes]
      .sort((a, b) => b[1] - a[1])
      .map(([morpheme, words]) => countedOf(session, grammar, { morpheme, words })),
    ...{ stems, edge },
  }));
  const variants = grammar.morpheme(index).forms.map(({ text, words, condition }) => {
    const example = examplesAmong(grammar, byForm.get(text)?.slice(0, CANDIDATES) ?? [], 1).at(0);
    return {
      ...{ text, words, condition: condition && describeCondition(condition) },
      example: example === undefined ? undefined : morphWord(session, grammar, example),
    };
  });
  return { ...rowOf(session, grammar, index), variants, before, after };
}

/** The words that have a morpheme, the most frequent first. */
export async function words(
  session: Session,
  { id, word, ...range }: MorphemeChoice & Range,
): Promise<Page<MorphWord>> {
  const grammar = await grammarOf(session);
  const index = findMorpheme(session, grammar, id, word);
  return pageOf(index < 0 ? [] : grammar.wordsWith(index), range, (each) =>
    morphWord(session, grammar, each),
  );
}

/** The morphemes that have typed text as a form or as their gloss. */
export async function named(session: Session, text: string): Promise<CountedMorpheme[]> {
  const grammar = await grammarOf(session);
  const found = await searchMorphemes(session, grammar, { text, isExact: true });
  return found.map((morpheme) =>
    countedOf(session, grammar, { morpheme, words: grammar.morpheme(morpheme).words }),
  );
}
