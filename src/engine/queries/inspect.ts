import { normaliseWord } from '../../corpus/tokenise.ts';
import type { Direction } from '../../corpus/vocabulary.ts';
import {
  closureOf,
  finalEntropy,
  finalLetters,
  largestParents,
  parentOf,
  rightOf,
  stemsByFrequency,
} from '../../lattice/cic.ts';
import { parseAffixes } from '../../lattice/notation.ts';
import type { Mention } from '../../methods/phrase.ts';
import { morphsOf } from '../../methods/shared/cuts.ts';
import type { Contingency } from '../../methods/trace.ts';
import { affixesOf, cicNamed, stemOf } from '../browse/describe-cic.ts';
import { latticeFacing, type Session } from '../run/session.ts';
import { type AffixSet, affixSetOf } from '../run/summaries.ts';
import { forms, type FormTable } from '../browse/forms.ts';

export interface CicDetail extends AffixSet {
  stemCount: number;
  /** The closed CIC with the same stems, where this one is not closed. */
  closure?: string[];
  right?: string[];
  parents: { added: string; stemCount: number }[];
  parentCount: number;
  letters: { letter: string; stems: number }[];
  entropy: number;
  table: FormTable;
}

export async function cic(
  session: Session,
  input: AffixSet & { rows: number; parents: number },
): Promise<CicDetail | undefined> {
  const { direction } = input;
  const lattice = await latticeFacing(session, direction);
  const found = cicNamed(lattice, input.affixes);
  if (!found) return undefined;
  const affixes = affixesOf(lattice, found.suffixes);
  const { parents, total } = largestParents(lattice, found, input.parents);
  const closure = closureOf(lattice, found).suffixes;
  const right = rightOf(lattice, found);
  const stems = stemsByFrequency(lattice, [found], input.rows).map((stem) => stemOf(lattice, stem));
  return {
    affixes,
    direction,
    stemCount: found.stems.length,
    closure: closure.length > affixes.length ? affixesOf(lattice, closure) : undefined,
    right: right && affixesOf(lattice, right.suffixes),
    parents: parents.map(({ suffix, size }) => ({ added: affixesOf(lattice, [suffix])[0], stemCount: size })),
    parentCount: total,
    letters: finalLetters(lattice, found).map(({ letter, stems }) => ({
      letter: lattice.vocabulary.show(letter),
      stems,
    })),
    entropy: finalEntropy(lattice, found),
    table: forms(session, { shape: { affixes, direction }, stems }),
  };
}

/** The 2 × 2 table of the link that adds one affix to a CIC. */
export async function link(
  session: Session,
  { affixes, direction, added }: AffixSet & { added: string },
): Promise<Contingency | undefined> {
  const lattice = await latticeFacing(session, direction);
  const child = cicNamed(lattice, affixes);
  const suffix = lattice.findSuffix(lattice.vocabulary.spell(added));
  if (!child || suffix < 0) return undefined;
  const both = parentOf(lattice, child, suffix).stems.length;
  const [adherentsOnly, takersOnly] = [child.stems.length - both, lattice.sizeOf(suffix) - both];
  return [
    [both, adherentsOnly],
    [takersOnly, lattice.stemCount - both - adherentsOnly - takersOnly],
  ];
}

/** The words that begin with a stem, most frequent first, and the closed CIC that it heads. */
export async function stem(
  session: Session,
  { text, direction, rows }: { text: string; direction: Direction; rows: number },
) {
  const { workspace } = session;
  const vocabulary = workspace.vocabulary(direction);
  const spelling = vocabulary.spell(text);
  const words = workspace.corpus.words.filter((_, id) => vocabulary.words[id].startsWith(spelling));
  return {
    total: words.length,
    words: words.slice(0, rows),
    cic: await homeOf(session, { kind: 'stem', text, direction }),
  };
}

/** The paradigms that have an affix. */
export async function paradigmsWith(
  { run, task }: Session,
  { text, direction }: { text: string; direction: Direction },
): Promise<AffixSet[]> {
  const all = await run.model.paradigms(task);
  return all
    .filter((paradigm) => paradigm.direction === direction && paradigm.affixes.includes(text))
    .map(affixSetOf);
}

export interface Found {
  mention: Mention;
  /** Stems of a CIC or affix, affixes of a stem, and 1 or 0 for a word that the corpus has or lacks. */
  size: number;
}

/** Everything that some typed text could name. */
export async function find(
  session: Session,
  { text, direction }: { text: string; direction: Direction },
): Promise<Found[]> {
  const lattice = await latticeFacing(session, direction);
  const { spell, has } = lattice.vocabulary;
  const normalise = (part: string) => normaliseWord(part, session.workspace.corpus.orthography);
  const affixes = parseAffixes(text.trim().replace(/^-|-$/g, '')).map(normalise);
  const named = cicNamed(lattice, affixes);
  const asCic: Found[] = named
    ? [
        {
          mention: { kind: 'cic', affixes: affixesOf(lattice, named.suffixes), direction },
          size: named.stems.length,
        },
      ]
    : [];
  const word = normalise(text.trim());
  const isKnown = has(spell(word));
  if (!isKnown && (affixes.length > 1 || affixes[0] === '')) return asCic;

  const stemId = lattice.findStem(spell(word));
  const asStem: Found[] =
    stemId < 0
      ? []
      : [{ mention: { kind: 'stem', text: word, direction }, size: lattice.suffixesOf(stemId).length }];
  const asWord: Found = { mention: { kind: 'word', text: word }, size: Number(isKnown) };
  const pieces = [...asCic, ...asStem].sort((a, b) => b.size - a.size);
  return isKnown ? [asWord, ...pieces] : [...pieces, asWord];
}

/** The CIC in which a stem is best seen, or a word by its stem: every affix that the stem takes. */
export async function homeOf(
  session: Session,
  { kind, text, direction }: { kind: Mention['kind']; text: string; direction: Direction },
): Promise<string[] | undefined> {
  const lattice = await latticeFacing(session, direction);
  const morphs = kind === 'word' ? morphsOf(text, session.run.model.analyse(text)[0]) : [text];
  const id = lattice.findStem(
    lattice.vocabulary.spell(morphs[direction === 'suffix' ? 0 : morphs.length - 1]),
  );
  return id < 0 ? undefined : affixesOf(lattice, Array.from(lattice.suffixesOf(id)));
}
