import { type Decisions, glossOf, type Variants } from '../../corpus/decisions.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { append, tallyOf } from '../../support/collections.ts';
import type { Session } from '../run/session.ts';

/** A gloss that the files give a morpheme less often than this, against its commonest, is taken for a slip. */
const LEAST_SHARE = 0.2;

/** The user's gloss of a morpheme: that of any of its forms, or a homonym's own. */
export function usersGloss(
  decisions: Decisions,
  { role, forms, homonym }: Variants & { homonym?: number },
): string | undefined {
  if (!homonym) return forms.map((form) => glossOf(decisions, form, role)).find(Boolean);
  const own = decisions.homonyms?.find(
    (each) => each.role === role && each.number === homonym && each.forms.includes(forms[0]),
  );
  return own?.gloss || undefined;
}

interface FileGlosses {
  /** By morpheme, the commonest first. */
  of(morpheme: number): string[];
  /** Whether a file gives an underlying form for any of its morphs. */
  isUnderlying(morpheme: number): boolean;
}

const gathered = new WeakMap<Grammar, FileGlosses>();

/** What the files that are learnt from say of the grammar's morphemes. */
export function fileGlosses({ run }: Pick<Session, 'run'>, grammar: Grammar): FileGlosses {
  const known = gathered.get(grammar);
  if (known) return known;
  const glosses = new Map<number, string[]>();
  const named = new Set<number>();
  for (const [word, label] of run.labels?.words ?? []) {
    if (!label.morphs.some(({ gloss, underlying }) => gloss ?? underlying)) continue;
    for (const [at, { form, morpheme }] of grammar.analyse(word).morphs.entries()) {
      const given = label.morphs.at(at);
      if (morpheme < 0 || given?.form !== form) continue;
      if (given.gloss) append(glosses, morpheme, given.gloss);
      if (given.underlying) named.add(morpheme);
    }
  }
  const ranked = new Map(
    Array.from(glosses, ([morpheme, all]) => {
      const counts = [...tallyOf(all)].sort((a, b) => b[1] - a[1]);
      return [
        morpheme,
        counts.filter(([, count]) => count >= LEAST_SHARE * counts[0][1]).map(([gloss]) => gloss),
      ];
    }),
  );
  const made = {
    of: (morpheme: number) => ranked.get(morpheme) ?? [],
    isUnderlying: (morpheme: number) => named.has(morpheme),
  };
  gathered.set(grammar, made);
  return made;
}
