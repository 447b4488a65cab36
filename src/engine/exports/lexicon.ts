import { NO_DECISIONS } from '../../corpus/decisions.ts';
import { wordOrder } from '../../corpus/orthography.ts';
import type { LexicalEntry, Sense } from '../../formats/exports/lexical-entry.ts';
import { parseMorphemeId } from '../../grammar/morpheme-id.ts';
import { type Role, ROLES } from '../../grammar/role.ts';
import { append, increment } from '../../support/collections.ts';
import { inBatches } from '../../support/task.ts';
import { endingAnalyser, stemMorphsOf } from '../browse/endings.ts';
import { type GlossedMorph, interlinearOf, type TokenAnalysis } from '../browse/interlinear.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';
import { headwordFinder } from './headwords.ts';

const EXAMPLES = 5;
const ORDER = ['prefix', 'suffix', 'stem', undefined];
/** A null morph is a way of writing an analysis, and no entry of a dictionary. */
const NULL_FORM = /^[Ø∅0]?$/;

/** An entry while its uses are being counted. */
interface Draft extends Omit<LexicalEntry, 'senses'> {
  /** By the JSON of each sense. */
  senseCounts: Map<string, number>;
}

function sensesOf({ senseCounts }: Draft): Sense[] {
  const senses = [...senseCounts].sort((a, b) => b[1] - a[1]).map(([json]) => JSON.parse(json) as Sense);
  // A use that gives only the gloss, or only the category, of a fuller sense is no further sense.
  const isPartOf = ({ gloss, category }: Sense, other: Sense) =>
    (gloss ?? other.gloss) === other.gloss && (category ?? other.category) === other.category;
  return senses.filter((sense) => !senses.some((other) => other !== sense && isPartOf(sense, other)));
}

/** The entries so far, by role and form, and then by homonym. */
class Drafts {
  private readonly byForm = new Map<string, Draft[]>();
  /** The entry under which each role and form was last met. */
  private readonly met = new Map<string, Draft>();

  entry(role: Role | undefined, form: string, homonym?: number): Draft {
    const key = `${role} ${form}`;
    const known = this.byForm.get(key)?.find((each) => each.homonym === homonym);
    if (known) return known;
    const made: Draft = {
      ...{ role, form, homonym, guess: 'entry', wordCount: 0, senseCounts: new Map() },
      ...{ allomorphs: [], paradigms: [], examples: [] },
    };
    append(this.byForm, key, made);
    return made;
  }

  addForm(entry: Draft, form: string): void {
    if (form === entry.form || entry.allomorphs.includes(form)) return;
    entry.allomorphs.push(form);
    this.met.set(`${entry.role} ${form}`, entry);
  }

  /** The entry that has a form, as its headword or as an allomorph. */
  find(role: Role, form: string): Draft | undefined {
    return this.byForm.get(`${role} ${form}`)?.[0] ?? this.met.get(`${role} ${form}`);
  }

  /** A morph to which neither the file nor the run gives a role is no new entry if another has its form and senses. */
  private isRepeat({ role, form, senseCounts }: Draft): boolean {
    const others = role ? [] : ROLES.flatMap((other) => this.byForm.get(`${other} ${form}`) ?? []);
    const isKnown = (sense: string) => others.some((other) => other.senseCounts.has(sense));
    return others.length > 0 && [...senseCounts.keys()].every(isKnown);
  }

  all(): LexicalEntry[] {
    return [...this.byForm.values()].flatMap((homonyms) =>
      homonyms
        .filter((draft) => !this.isRepeat(draft))
        .map((draft) => ({
          ...draft,
          homonym: draft.homonym ?? (homonyms.length > 1 ? 1 : undefined),
          senses: sensesOf(draft),
        })),
    );
  }
}

/**
 * The morphemes of the words that the linguist supplied or checked, those that they glossed, and the stems and
 * affixes of the tables that they accepted. `withGuesses` adds all others. Prefixes come first, then suffixes.
 */
export async function lexiconOf(session: Session, withGuesses = false): Promise<LexicalEntry[]> {
  const { workspace, run, task } = session;
  const { words, counts, orthography } = workspace.corpus;
  const interlinear = await interlinearOf(session);
  const headwordOf = await headwordFinder(session);
  const drafts = new Drafts();

  function entryOf(morph: GlossedMorph, origin: TokenAnalysis['origin']): Draft | undefined {
    const gloss = morph.isGlossGuessed ? undefined : morph.gloss;
    const isOwn = origin !== 'guess' || gloss !== undefined;
    if (!isOwn && !withGuesses) return undefined;
    const inRun = morph.morpheme === undefined ? undefined : parseMorphemeId(morph.morpheme);
    const entry = drafts.entry(morph.role ?? inRun?.role, headwordOf(morph, origin), inRun?.homonym);
    entry.type ??= morph.type;
    drafts.addForm(entry, morph.form);
    if (!isOwn) return entry;
    if (entry.guess) entry.guess = morph.role || !inRun ? undefined : 'role';
    if (gloss ?? morph.category)
      increment(entry.senseCounts, JSON.stringify({ gloss, category: morph.category }));
    return entry;
  }

  function addWord(id: number) {
    const counted = new Set<Draft>();
    for (const { origin, morphs } of interlinear.type(words[id], counts[id])) {
      for (const entry of morphs.map((morph) => entryOf(morph, origin))) {
        if (!entry || counted.has(entry) || (origin === 'guess' && !withGuesses)) continue;
        counted.add(entry);
        entry.wordCount++;
        if (entry.examples.length === EXAMPLES) continue;
        const example = morphs.map(({ form }) => form).join('-');
        entry.examples.push(
          example.replaceAll('-', '') === words[id].replaceAll('-', '')
            ? example
            : `${words[id]} (${example})`,
        );
      }
    }
  }
  await inBatches(task, 'Listing morphemes', words.length, (from, to) => {
    for (let id = from; id < to; id++) addWord(id);
  });

  function own(role: Role, form: string): Draft {
    return Object.assign(drafts.find(role, form) ?? drafts.entry(role, form), { guess: undefined });
  }
  // A gloss may be of a whole ending, or of a form that no word has under these settings.
  const { glosses, stemGlosses = [], paradigms } = run.decisions ?? NO_DECISIONS;
  for (const { affix, direction, gloss } of glosses)
    increment(own(direction, affix).senseCounts, JSON.stringify({ gloss }));
  for (const { stem, gloss } of stemGlosses)
    increment(own('stem', stem).senseCounts, JSON.stringify({ gloss }));

  const tables = withGuesses || paradigms.length > 0 ? await run.model.paradigms(task) : [];
  const grammar = await grammarOf(session);
  for (const [at, paradigm] of tables.entries()) {
    const { name, verdict } = paradigm.decision ?? {};
    if (verdict !== 'accepted' && !name && !withGuesses) continue;
    if (task.due()) await task.pause('Listing paradigms', at / tables.length);
    const find = (role: Role) => (form: string) =>
      verdict === 'accepted' ? own(role, form) : drafts.find(role, form);
    // A row or a column may have several morphs, and only those are morphemes.
    const stems = paradigm.stems().flatMap((stem) => stemMorphsOf(session, grammar, paradigm, stem));
    const affixes = paradigm.affixes
      .flatMap(endingAnalyser(session, grammar, paradigm))
      .map(({ form }) => form);
    const entries = [...stems.map(find('stem')), ...affixes.map(find(paradigm.direction ?? 'suffix'))];
    for (const entry of new Set(entries)) entry?.paradigms.push(name || `Paradigm ${at + 1}`);
  }

  const compare = wordOrder(orthography);
  return drafts
    .all()
    .filter(({ form }) => !NULL_FORM.test(form))
    .sort(
      (a, b) =>
        ORDER.indexOf(a.role) - ORDER.indexOf(b.role) ||
        compare(a.form, b.form) ||
        (a.homonym ?? 0) - (b.homonym ?? 0),
    );
}
