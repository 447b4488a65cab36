import type { Corpus } from '../corpus/corpus.ts';
import { normaliseWord } from '../corpus/tokenise.ts';
import type { Direction } from '../corpus/vocabulary.ts';
import { readKey } from '../formats/keys/read-key.ts';
import { describeGrammar, type GrammarDescription } from '../grammar/description.ts';
import type { Grammar, WordAnalysis } from '../grammar/grammar.ts';
import { morphemeId } from '../grammar/morpheme-id.ts';
import type { Role } from '../grammar/role.ts';
import { EVERY_WORD } from '../lattice/lattice.ts';
import { parseAffixes } from '../lattice/notation.ts';
import { DEFAULT_METHOD, methodNamed } from '../methods/methods.ts';
import type { Analyses, Stage } from '../methods/model.ts';
import type { Settings } from '../methods/parameters.ts';
import { plainText } from '../methods/phrase.ts';
import { morphsOf } from '../methods/shared/cuts.ts';
import { createTask, type TaskOptions } from '../support/task.ts';
import { type AccountDescription, describeAccount } from './browse/describe-account.ts';
import { type CicDescription, describeCic } from './browse/describe-cic.ts';
import { glosserOf } from './browse/morphemes.ts';
import { type DecidedRun, labelNotices, runWithWork } from './decisions/run-with-work.ts';
import { suggestWords } from './decisions/suggest.ts';
import { wordClusters } from './exports/listings.ts';
import { grammarOf } from './run/grammar.ts';
import { settingsWithPreset } from './run/presets.ts';
import { Workspace } from './run/workspace.ts';

// The library's face. What is declared here is promised to users, so it is plain data and nothing of the internals.

export interface RunOptions extends TaskOptions {
  /** As on the command line; by default, `auto`. */
  method?: string;
  preset?: string;
  /** By the flag's name: `{ 'stem-ratio': 0.3 }`. */
  settings?: Settings;
  /** A project's decisions, as `readProject` gives them. */
  work?: object;
  /**
   * Analyses to take as right and learn from: the text of a key, such as `'walked\twalk ed'`, or a corpus that has
   * analyses of its own. It may be the engine's corpus.
   */
  annotations?: string | Corpus;
}

export interface Paradigm {
  direction: Direction;
  /** The null affix is the empty string. */
  affixes: string[];
  stems: string[];
}

export interface Boundary {
  /** An offset into the word as it is spelt in the corpus. */
  at: number;
  cut: boolean;
  /** From 0 to 1, for a method that weighs its cuts. */
  confidence?: number;
  /** For people to read: the wording may change. */
  reasons: string[];
}

export interface Morph {
  form: string;
  role: Role;
  /** The id of its morpheme, such as `-lar`. */
  morpheme: string;
}

export interface Result {
  method: string;
  /** Every setting, with the defaults filled in. */
  settings: Settings;
  stages: Stage[];
  /** For people to read: a budget that was hit, or words that were not learnt from. */
  notices: string[];
  /** Any word's alternative analyses, best first, each as its morphs. */
  segment(word: string): string[][];
  /** Every place between two letters of a word, and why it is or is not cut. */
  explain(word: string): Boundary[];
  /** `segment` for every word of the corpus, most frequent first. */
  segmentations(options?: TaskOptions): Promise<Map<string, string[][]>>;
  /** Best first. */
  paradigms(options?: TaskOptions): Promise<Paradigm[]>;
  clusters(options?: TaskOptions): Promise<string[][]>;
  /** The morphs of any word's first analysis, with their roles and morphemes. */
  analyse(word: string, options?: TaskOptions): Promise<Morph[]>;
  /** `analyse` for every word of the corpus, most frequent first. */
  analyses(options?: TaskOptions): Promise<Map<string, Morph[]>>;
  /** The morphemes, and the templates that order them. */
  grammar(options?: TaskOptions): Promise<GrammarDescription>;
  /** The words most worth labelling next, best first. None is labelled already. */
  suggest(count: number, options?: TaskOptions & { among?: Iterable<string> }): Promise<string[]>;
  /** The texts with their analyses, as one file for FLEx, Toolbox or ELAN. `notices` say what it leaves out. */
  interlinear(
    format: 'flextext' | 'toolbox' | 'eaf',
    options?: TaskOptions & { text?: string; language?: string; glossLanguage?: string },
  ): Promise<{ content: Blob; notices: string[] }>;
  /** What became of a CIC, such as `'Ø.es'`. It may run the method again, to check a setting that would change that. */
  account(
    affixes: string | readonly string[],
    options?: TaskOptions & { direction?: Direction },
  ): Promise<AccountDescription>;
}

/** Holds a corpus, and reuses the stages that runs on it have in common. */
export interface Engine {
  run(options?: RunOptions): Promise<Result>;
  /** In the lattice of all the words. Takes `'a.as.o.os'` or `['', 's']`. */
  cic(
    affixes: string | readonly string[],
    options?: TaskOptions & { direction?: Direction },
  ): Promise<CicDescription>;
}

const withIds = ({ idOf }: Grammar, { morphs }: WordAnalysis): Morph[] =>
  morphs.map(({ form, role, morpheme }) => ({
    form,
    role,
    morpheme: morpheme < 0 ? morphemeId(form, role) : idOf(morpheme),
  }));

const affixList = (affixes: string | readonly string[]) =>
  typeof affixes === 'string' ? parseAffixes(affixes) : affixes;

function resultOf(workspace: Workspace, run: DecidedRun): Result {
  const { method, settings, model } = run;
  const { words, orthography } = workspace.corpus;
  const { has, spell } = workspace.vocabulary();
  const spelt = (text: string) => (has(spell(text)) ? text : normaliseWord(text, orthography));
  const morphs = (word: string, analyses: Analyses = model.analyse(word)) =>
    analyses.map((cuts) => morphsOf(word, cuts));
  const derived = (options: TaskOptions = {}) =>
    grammarOf({ workspace, run: { model }, task: createTask(options) });
  return {
    method: method.name,
    settings,
    stages: model.stages.map(({ name, count }) => ({ name, count })),
    notices: [...model.notices.map(plainText), ...labelNotices(run.labels)],
    segment: (word) => morphs(spelt(word)),
    explain: (word) =>
      model
        .explain(spelt(word))
        .map((place) => ({ ...place, reasons: place.reasons.map(({ text }) => plainText(text)) })),
    async segmentations(options = {}) {
      const analysesOf = await model.analyseAll(createTask(options));
      return new Map(words.map((word, id) => [word, morphs(word, analysesOf(id))]));
    },
    async paradigms(options = {}) {
      const paradigms = await model.paradigms(createTask(options));
      return paradigms.map(({ direction = 'suffix', affixes, stems }) => ({
        direction,
        affixes: [...affixes],
        stems: [...stems()],
      }));
    },
    clusters: (options = {}) => wordClusters(workspace, model, createTask(options)),
    async analyse(word, options) {
      const grammar = await derived(options);
      return withIds(grammar, grammar.analyse(spelt(word)));
    },
    async analyses(options) {
      const grammar = await derived(options);
      return new Map(words.map((word, id) => [word, withIds(grammar, grammar.word(id))]));
    },
    async grammar(options) {
      const grammar = await derived(options);
      return describeGrammar(grammar, glosserOf(run, grammar));
    },
    suggest(count, { among, ...options } = {}) {
      const wanted = among && new Set(Array.from(among, spelt));
      return suggestWords(
        { workspace, run, task: createTask(options) },
        count,
        wanted && ((word) => wanted.has(word)),
      );
    },
    async interlinear(format, options = {}) {
      const { interlinearLines } = await import('./exports/interlinear-texts.ts');
      const { ended, textBlob } = await import('../formats/exports/archive.ts');
      const task = createTask(options);
      const { lines, notices } = await interlinearLines({ workspace, run, task }, format, options);
      return { content: await textBlob(ended(lines), 'text/plain', task), notices };
    },
    async account(affixes, { direction = run.sides[0].direction, ...options } = {}) {
      const task = createTask(options);
      const lattice = await workspace.latticeOf(run, direction, task);
      return describeAccount(workspace, run, lattice, affixList(affixes), task);
    },
  };
}

export function createEngine(corpus: Corpus): Engine {
  const workspace = new Workspace(corpus);
  return {
    async run({ method = DEFAULT_METHOD, preset, settings: given = {}, work, annotations, ...options } = {}) {
      const settings = settingsWithPreset(methodNamed(method), preset, given, corpus.words.length);
      const key =
        typeof annotations !== 'string'
          ? annotations
          : annotations.trim() === ''
            ? undefined
            : readKey('annotations', annotations);
      return resultOf(
        workspace,
        await runWithWork(workspace, { method, settings }, { work, annotations: key }, createTask(options)),
      );
    },
    async cic(affixes, { direction = 'suffix', ...options } = {}) {
      const lattice = await workspace.lattice(direction, EVERY_WORD, createTask(options));
      return describeCic(lattice, affixList(affixes));
    },
  };
}
