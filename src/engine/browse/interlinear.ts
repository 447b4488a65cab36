import type { SourceMorph, SourceWord } from '../../corpus/annotation.ts';
import { checkedWords, glossOf, NO_DECISIONS } from '../../corpus/decisions.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';
import { morphemeId, parseMorphemeId } from '../../grammar/morpheme-id.ts';
import { roleFinder } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';
import { fileAnalysesOf } from './file-analyses.ts';
import { type AnalysedWord, wordAnalyser } from './word-analysis.ts';

export interface GlossedMorph extends SourceMorph {
  /** Set for a gloss that the files give this form elsewhere, and nobody has given it here. */
  isGlossGuessed?: boolean;
  /** An id in the run's grammar. A morph of a file has none where the run divides the word otherwise. */
  morpheme?: string;
}

/** One token as an interlinear text shows it. */
export interface TokenAnalysis {
  /** Who divided it: the file for this very token, the user or a key for its word, or a program. */
  origin: 'file' | 'user' | 'guess';
  morphs: GlossedMorph[];
  /** The file's gloss of the whole word. */
  gloss?: string;
}

export interface Interlinear {
  /** `source` is what the file says of this token. */
  token(word: string, source?: SourceWord): TokenAnalysis;
  /** Each analysis that some of a word's `count` tokens have, the file's commonest first. */
  type(word: string, count: number): TokenAnalysis[];
}

/** With nothing decided or supplied no morpheme has a gloss, so there is no need to wait for the grammar. */
async function bareAnalyser(session: Session): Promise<(word: string) => AnalysedWord> {
  const morphsIn = await roleFinder(session);
  return (word) => ({
    origin: 'guess',
    morphs: morphsIn(word).map(({ form, role }) => ({ form, role, morpheme: morphemeId(form, role) })),
  });
}

/** A file's analysis stands unless the user has cut the word otherwise. Any other token has the analysis of its word. */
export async function interlinearOf(session: Session): Promise<Interlinear> {
  const { corpus } = session.workspace;
  const decisions = session.run.decisions ?? NO_DECISIONS;
  const corrected = checkedWords(decisions);
  const inFiles = fileAnalysesOf(corpus);
  const analyser = await (session.run.decisions ? wordAnalyser(session) : bareAnalyser(session));
  // Most tokens repeat a word.
  const analysed = new Map<string, AnalysedWord>();
  function analyse(word: string): AnalysedWord {
    if (!analysed.has(word)) analysed.set(word, analyser(word));
    return analysed.get(word) as AnalysedWord;
  }
  const morphsIn = (word: string) => analyse(word).morphs;

  /** Underlying forms do not spell the word, so only their number can be compared with its cuts. */
  function agrees(word: string, given: SourceMorph[] = []): boolean {
    const [own, forms] = [morphsIn(word), given.map(({ form }) => normaliseWord(form, corpus.orthography))];
    return (
      own.length === forms.length &&
      (forms.join('') !== word || own.every(({ form }, at) => form === forms[at]))
    );
  }

  function fromFile(word: string, { guessed, gloss }: SourceWord, given: SourceMorph[]): TokenAnalysis {
    const own = agrees(word, given) ? morphsIn(word) : [];
    const usersGloss = ({ form, role }: SourceMorph) => role && glossOf(decisions, form, role);
    const morphs = given.map((morph, at): GlossedMorph => {
      // The run's role may be wrong, so it finds the morpheme and is not shown as the file's.
      const match = own.at(at);
      const isSame =
        match &&
        (morph.role ? morph.role === match.role : [match.form, match.underlying].includes(morph.form));
      const decided = isSame && match.glossOrigin === 'user' ? match.gloss : undefined;
      const isChosen =
        decided !== undefined && match && parseMorphemeId(match.morpheme).homonym !== undefined;
      // Not a spread, which is many times slower and here runs for every morph of every token.
      const { form, role, type, underlying, category } = morph;
      return {
        form,
        role,
        type,
        underlying,
        category,
        morpheme: isSame ? match.morpheme : undefined,
        gloss: (isChosen ? decided : undefined) ?? morph.gloss ?? decided ?? usersGloss(morph),
        isGlossGuessed: guessed && !!morph.gloss,
      };
    });
    return { origin: corrected.has(word) && guessed ? 'user' : guessed ? 'guess' : 'file', morphs, gloss };
  }

  function token(word: string, source?: SourceWord): TokenAnalysis {
    if (source?.morphs?.length && (!corrected.has(word) || agrees(word, source.morphs)))
      return fromFile(word, source, source.morphs);
    const elsewhere = inFiles.of(word).find(({ source }) => !source.guessed && agrees(word, source.morphs));
    const { origin, morphs: own } = analyse(word);
    const morphs = own.map(({ gloss, glossOrigin, ...morph }, at): GlossedMorph => {
      // A word's gloss in one line of a text is only a guess at its gloss in another.
      const isGiven = glossOrigin === 'user' || (glossOrigin === 'file' && !elsewhere);
      const guess = elsewhere?.source.morphs?.[at].gloss ?? gloss ?? inFiles.glossOf(morph);
      return { ...morph, gloss: isGiven ? gloss : guess, isGlossGuessed: !isGiven && !!guess };
    });
    return {
      origin: origin === 'file' && elsewhere ? 'guess' : origin,
      morphs,
      gloss: source?.guessed ? undefined : source?.gloss,
    };
  }

  return {
    token,
    type(word, count) {
      const given = inFiles.of(word);
      const isCovered = given.length > 0 && given.reduce((sum, { tokens }) => sum + tokens, 0) >= count;
      return [...given.map(({ source }) => token(word, source)), ...(isCovered ? [] : [token(word)])];
    },
  };
}

/** `walk-PST`: the word with its glossed morphs replaced. Undefined if it has no gloss. */
export const glossLine = ({ morphs, gloss }: TokenAnalysis): string | undefined =>
  morphs.some((morph) => morph.gloss) ? morphs.map((morph) => morph.gloss ?? morph.form).join('-') : gloss;
