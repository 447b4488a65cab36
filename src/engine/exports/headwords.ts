import type { GlossedMorph, TokenAnalysis } from '../browse/interlinear.ts';
import { labelOf } from '../browse/morphemes.ts';
import { grammarOf } from '../run/grammar.ts';
import type { Session } from '../run/session.ts';

/**
 * Finds the form under which the lexicon lists a morph. Texts name the same one, so that FLEx links the two. A form
 * goes under another only if the linguist has joined or glossed their morpheme, or if the word is a guess anyway.
 */
export async function headwordFinder(session: Session) {
  const grammar = await grammarOf(session);
  const byId = new Map<string, { form: string; isOwn: boolean } | undefined>();

  function commonest(id: string) {
    const index = grammar.indexOf(id);
    if (index < 0) return undefined;
    const { forms, glossOrigin } = labelOf(session, grammar, index);
    return { form: forms[0], isOwn: glossOrigin === 'user' || grammar.isDecided(index) };
  }

  return ({ form, underlying, morpheme }: GlossedMorph, origin: TokenAnalysis['origin']): string => {
    if (underlying) return underlying;
    if (origin === 'file' || morpheme === undefined) return form;
    if (!byId.has(morpheme)) byId.set(morpheme, commonest(morpheme));
    const head = byId.get(morpheme);
    return head && (head.isOwn || origin === 'guess') ? head.form : form;
  };
}
