import type { SlotAnchor } from '../../corpus/decisions.ts';
import type { Slot } from '../../grammar/grammar.ts';
import { morphemeId } from '../../grammar/morpheme-id.ts';
import {
  type CountedMorpheme,
  countedOf,
  findMorpheme,
  labelOf,
  type MorphemeLabel,
  type MorphWord,
  morphWord,
} from '../browse/morphemes.ts';
import { anchorOf } from '../browse/naming.ts';
import { searchMorphemes } from '../browse/search-morphemes.ts';
import { type AnalysedMorph, type Origin, wordAnalyser } from '../browse/word-analysis.ts';
import { idsWhere, searchFor } from '../browse/word-search.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';

export interface SlotChoice extends Pick<Slot, 'position' | 'name'> {
  /** Its commonest morphemes other than the one to be moved. */
  members: MorphemeLabel[];
  isCurrent: boolean;
  anchor: SlotAnchor;
}

/** For each template, the slots on an affix's side of the stem, from the stem outwards. */
export async function slotChoices(session: Session, id: string) {
  const grammar = await grammarOf(session);
  const index = findMorpheme(session, grammar, id);
  if (index < 0) return [];
  const { role } = grammar.morpheme(index);
  return grammar.templates.map((template) => ({
    name: template.name,
    anchor: anchorOf(grammar, template),
    slots: (role === 'prefix' ? template.prefixes.toReversed() : template.suffixes).map(
      ({ position, name, members }): SlotChoice => {
        const others = members.filter(({ morpheme }) => morpheme !== index);
        return {
          ...{ position, name, isCurrent: others.length < members.length },
          members: others.slice(0, 3).map(({ morpheme }) => labelOf(session, grammar, morpheme)),
          anchor: anchorOf(grammar, template, others),
        };
      },
    ),
  }));
}

/** The morphemes that one could be joined with: those that fit the text, or else those spelt most like it. */
export async function partners(
  session: Session,
  { id, text, most }: { id: string; text: string; most: number },
): Promise<CountedMorpheme[]> {
  const grammar = await grammarOf(session);
  const own = findMorpheme(session, grammar, id);
  if (own < 0) return [];
  const { role, forms } = grammar.morpheme(own);
  const letters = [...forms[0].text];
  const found = (await searchMorphemes(session, grammar, { text, role })).filter((index) => index !== own);
  const likeness = (index: number) => {
    const other = [...grammar.idOf(index).replace(/^-|-$/g, '')];
    const shared = Math.max(
      ...[1, -1].map(
        (end) =>
          letters.filter((_, at) => letters.at(end > 0 ? at : -1 - at) === other.at(end > 0 ? at : -1 - at))
            .length,
      ),
    );
    return shared / Math.max(letters.length, other.length);
  };
  const ranked =
    text.trim() === ''
      ? found
          .map((index) => [index, likeness(index)])
          .sort((a, b) => b[1] - a[1])
          .map(([index]) => index)
      : found;
  return ranked
    .slice(0, 2 * most)
    .map((morpheme) => countedOf(session, grammar, { morpheme, words: grammar.wordsWith(morpheme).length }))
    .filter(({ homonym }) => !homonym)
    .slice(0, most);
}

/** The words that have any of these morphemes and fit a pattern: all of them by name, and the first in full. */
export async function wordsOf(
  session: Session,
  { ids, pattern, most }: { ids: string[]; pattern: string; most: number },
): Promise<{ all: string[]; rows: MorphWord[] }> {
  const grammar = await grammarOf(session);
  const own = ids.map(grammar.indexOf).flatMap((index) => (index < 0 ? [] : [...grammar.wordsWith(index)]));
  const { hasWord } = await searchFor(session, pattern);
  const found = await idsWhere(
    session,
    [...new Set(own)].sort((a, b) => a - b),
    hasWord,
  );
  return {
    all: found.map((id) => session.workspace.corpus.words[id]),
    rows: found.slice(0, most).map((id) => morphWord(session, grammar, id)),
  };
}

export interface DecidableMorph extends AnalysedMorph {
  label: MorphemeLabel;
  /** The morphemes that have its form, where there are several. */
  choices: MorphemeLabel[];
}

export async function word(
  session: Session,
  text: string,
): Promise<{ origin: Origin; morphs: DecidableMorph[] }> {
  const grammar = await grammarOf(session);
  const { origin, morphs } = (await wordAnalyser(session))(text);
  const homonyms = session.run.decisions?.homonyms ?? [];
  const indices = grammar.analyse(text).morphs.map(({ morpheme }) => morpheme);
  return {
    origin,
    morphs: morphs.map((morph, at) => {
      const { form, role } = morph;
      const numbers = homonyms
        .filter((each) => each.role === role && each.forms.includes(form))
        .map(({ number }) => number);
      const labelFor = (index: number, homonym?: number): MorphemeLabel =>
        index < 0
          ? { id: morphemeId(form, role, homonym), role, forms: [form], homonym }
          : labelOf(session, grammar, index);
      const choices = [undefined, ...numbers].map((number) => {
        const found = labelFor(grammar.indexOf(morphemeId(form, role, number)), number);
        return found.homonym === number ? found : labelFor(-1, number);
      });
      return { ...morph, label: labelFor(indices[at]), choices: numbers.length > 0 ? choices : [] };
    }),
  };
}
