import type { Grammar, Member, Template } from '../../grammar/grammar.ts';
import {
  affixSlots,
  type CountedMorpheme,
  countedOf,
  findMorpheme,
  type MorphWord,
  morphWord,
  placesOf,
} from '../browse/morphemes.ts';
import { type Naming, namingIn } from '../browse/naming.ts';
import { searchMorphemes } from '../browse/search-morphemes.ts';
import { chooseAxes, type Extent, fillingsOf, type StemTable, stemTable } from '../browse/stem-table.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';

/** A chart lists no more stems than this. The inventory has the rest. */
const STEMS_CHARTED = 60;
const STEMS_NAMED = 4;
/** The first table is the fullest among those of a template's typical stems. */
const STEMS_TRIED = 8;
const EXAMPLES = 4;

export interface ChartSlot {
  /** 0 for the stem. */
  position: number;
  /** The user's. */
  name?: string;
  /** The stem has none. */
  naming?: Naming;
  /** Commonest first. */
  members: CountedMorpheme[];
  total: number;
  /** The share of the template's words that fill it. */
  filled: number;
}

export interface Sketch {
  templates: { name?: string; words: number; stems: string[] }[];
  /** The index of the template that is charted. */
  template: number;
  naming: Naming;
  /** Left to right, with the stem among them. */
  slots: ChartSlot[];
  examples: MorphWord[];
}

/** Which template, stem and slots to show. What is left out, or is no longer in the grammar, is chosen here. */
export interface SketchChoice {
  template?: number;
  /** A morpheme id. It decides the template. */
  stem?: string;
  /** Slot positions. Columns at 0 means none. */
  rows?: number;
  columns?: number;
}

function resolve(session: Session, grammar: Grammar, { template = 0, stem: id }: SketchChoice) {
  const stem = id === undefined ? -1 : findMorpheme(session, grammar, id);
  const isStem = stem >= 0 && grammar.morpheme(stem).role === 'stem';
  const own = isStem ? placesOf(grammar, stem).at(0)?.template : undefined;
  return { stem: isStem ? stem : undefined, template: own ?? (template in grammar.templates ? template : 0) };
}

/** A template's commonest stems, without the shortest quarter of them: a very short stem gathers words by chance. */
function typicalStems(grammar: Grammar, { stems }: Template, most: number): number[] {
  const commonest = stems.slice(0, STEMS_CHARTED).map(({ morpheme }) => morpheme);
  const lengthOf = (stem: number) => grammar.morpheme(stem).forms[0].text.length;
  const quartile = commonest.map(lengthOf).sort((a, b) => a - b)[Math.floor(commonest.length / 4)];
  return commonest.filter((stem) => lengthOf(stem) >= quartile).slice(0, most);
}

/** Of each typical stem, the most frequent word among those that fill two or three slots. */
function examplesOf(grammar: Grammar, template: Template): number[] {
  const fillsSlots = (id: number) => {
    const { morphs } = grammar.word(id);
    const filled = morphs.filter(({ slot }) => slot).length;
    return filled >= 2 && filled <= 3 && filled === morphs.length - 1;
  };
  const isCut = (id: number) => grammar.word(id).morphs.length > 1;
  return typicalStems(grammar, template, EXAMPLES).flatMap((morpheme) => {
    const ids = grammar.wordsWith(morpheme);
    return ids.find(fillsSlots) ?? ids.find(isCut) ?? [];
  });
}

/** Undefined where the grammar has no template. */
export async function chart(session: Session, choice: SketchChoice): Promise<Sketch | undefined> {
  const grammar = await grammarOf(session);
  const { template } = resolve(session, grammar, choice);
  const own = grammar.templates.at(template);
  if (!own) return undefined;
  const slotOf = (position: number, members: Member[], most = Infinity): ChartSlot => ({
    position,
    members: members.slice(0, most).map((member) => countedOf(session, grammar, member)),
    total: members.length,
    filled: Math.min(1, members.reduce((sum, { words }) => sum + words, 0) / own.words),
  });
  const namingOf = namingIn(grammar, own, session.run.decisions?.names);
  return {
    templates: grammar.templates.map((each) => ({
      name: each.name,
      words: each.words,
      stems: typicalStems(grammar, each, STEMS_NAMED).map(
        (morpheme) => grammar.morpheme(morpheme).forms[0].text,
      ),
    })),
    template,
    naming: namingOf(),
    slots: [
      ...affixSlots(own).map((slot) => ({
        ...slotOf(slot.position, slot.members),
        name: slot.name,
        naming: namingOf(slot),
      })),
      slotOf(0, own.stems, STEMS_CHARTED),
    ].sort((a, b) => a.position - b.position),
    examples: [...new Set(examplesOf(grammar, own))].map((id) => morphWord(session, grammar, id)),
  };
}

export async function table(
  session: Session,
  { extent, ...choice }: SketchChoice & { extent: { rows: Extent; columns: Extent } },
): Promise<StemTable | undefined> {
  const grammar = await grammarOf(session);
  const { template, stem } = resolve(session, grammar, choice);
  const own = grammar.templates.at(template);
  if (!own) return undefined;
  const slots = affixSlots(own);
  const stems = stem === undefined ? typicalStems(grammar, own, STEMS_TRIED) : [stem];
  const tables = stems.map((each) => {
    const fillings = fillingsOf(grammar, each, slots);
    return { stem: each, fillings, ...chooseAxes(fillings, slots, choice) };
  });
  const fullest = tables.sort((a, b) => b.fullness - a.fullness).at(0);
  return fullest && stemTable(session, grammar, fullest, extent);
}

/** The commonest stems of a template or, once something is typed, those of any template that fit it or that word. */
export async function stems(
  session: Session,
  { template, text, most }: { template: number; text: string; most: number },
): Promise<CountedMorpheme[]> {
  const grammar = await grammarOf(session);
  const counted = (member: Member) => countedOf(session, grammar, member);
  if (text.trim() === '') return grammar.templates.at(template)?.stems.slice(0, most).map(counted) ?? [];
  const found = await searchMorphemes(session, grammar, { text, role: 'stem' });
  return found
    .slice(0, most)
    .map((morpheme) => counted({ morpheme, words: grammar.morpheme(morpheme).words }));
}
