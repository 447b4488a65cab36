import { cutsBetween, NO_DECISIONS } from '../../corpus/decisions.ts';
import { morphemeId } from '../../grammar/morpheme-id.ts';
import type { RoledMorph } from '../../grammar/role.ts';
import { NO_LABELS } from '../../corpus/annotation.ts';
import { Rulings } from '../decisions/rulings.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';
import { fileGlosses, usersGloss } from './glosses.ts';

/** Who said so: one of the linguist's files, the linguist in the explorer, or the program. */
export type Origin = 'file' | 'user' | 'guess';

export interface AnalysedMorph extends RoledMorph {
  /** The id of its morpheme. */
  morpheme: string;
  /** Where the files give the morpheme one that is not this form. */
  underlying?: string;
  gloss?: string;
  /** A gloss that the files give the morpheme in other words is a guess. */
  glossOrigin?: Origin;
  /** The file's part of speech. */
  category?: string;
}

export interface AnalysedWord {
  /** Of its cuts. */
  origin: Origin;
  morphs: AnalysedMorph[];
}

/** What holds of a morpheme in every word. A homonym is chosen word by word, so its gloss outranks a file's. */
interface Known {
  underlying?: string;
  gloss?: string;
  isChosen?: boolean;
}

/** Gives any word, in the corpus or not, its one analysis with all that is known of each morph. */
export async function wordAnalyser(session: Session): Promise<(word: string) => AnalysedWord> {
  const { decisions = NO_DECISIONS, labels = NO_LABELS } = session.run;
  const grammar = await grammarOf(session);
  const rulings = new Rulings(decisions, labels);
  const inFiles = fileGlosses(session, grammar);
  const known = new Map<number, Known>();

  function knownOf({ form, role }: RoledMorph, index: number): Known {
    if (index < 0) return { gloss: usersGloss(decisions, { role, forms: [form] }) };
    if (!known.has(index)) {
      const { underlying, homonym, forms } = grammar.morpheme(index);
      const gloss = usersGloss(decisions, { role, homonym, forms: forms.map(({ text }) => text) });
      const isNamed = !homonym && inFiles.isUnderlying(index);
      known.set(index, {
        underlying: underlying ?? (isNamed ? forms[0].text : undefined),
        gloss,
        isChosen: !!homonym,
      });
    }
    return known.get(index) ?? {};
  }

  return (word) => {
    const { morphs } = grammar.analyse(word);
    const label = labels.words.get(word)?.morphs;
    const agrees = label?.length === morphs.length && label.every(({ form }, at) => form === morphs[at].form);
    const cuts = cutsBetween(morphs.map(({ form }) => form));
    return {
      origin: rulings.given(word)?.origin ?? (rulings.isAccepted(word, cuts) ? 'user' : 'guess'),
      morphs: morphs.map(({ form, role, morpheme }, at) => {
        const file = agrees ? label[at] : undefined;
        const { underlying = file?.underlying, gloss: own, isChosen } = knownOf({ form, role }, morpheme);
        const glosses: [Origin, string | undefined][] = [
          ['user', isChosen ? own : undefined],
          ['file', file?.gloss],
          ['user', own],
          ['guess', inFiles.of(morpheme).at(0)],
        ];
        const [glossOrigin, gloss] = glosses.find(([, text]) => text) ?? [];
        return {
          ...{ form, role, gloss, glossOrigin, category: file?.category },
          morpheme: morpheme < 0 ? morphemeId(form, role) : grammar.idOf(morpheme),
          underlying: underlying === form ? undefined : underlying,
        };
      }),
    };
  };
}
