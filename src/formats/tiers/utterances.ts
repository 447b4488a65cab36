import type { LineAnnotation } from '../../corpus/annotation.ts';
import { alignedTokens, isGuess } from '../interlinear/align.ts';
import { morphsIn } from '../interlinear/morphs.ts';
import type { Token } from '../interlinear/sentence.ts';
import { mostly, spread } from '../sample.ts';
import { divides, holdsReferences } from './choose-tiers.ts';
import { kindOf, type TierKind } from './tier-kinds.ts';
import { type Annotation, lineage, speakerOf, type Tier } from './tier.ts';

export interface Utterance {
  text: string;
  line: number;
  about: LineAnnotation;
  tokens: Token[];
  /** Whether the tokens are those of a tier of words, and so cover the text. */
  isDivided: boolean;
}

type Kinds = (tier: Tier) => TierKind | undefined;

/** The kind of each tier. One with no telling name holds words or morphs if it divides its parent into them. */
function kindsOf(tiers: Tier[]): Kinds {
  const kinds = new Map(
    tiers.map((tier): [Tier, TierKind | undefined] => {
      const { parent } = tier;
      const kind = kindOf(tier) ?? (holdsReferences(tier) ? 'reference' : undefined);
      if ((kind && kind !== 'text') || !parent || !divides(parent, tier)) return [tier, kind];
      return [
        tier,
        mostly(spread(parent.annotations, 50), ({ value }) => value.includes(' ')) ? 'words' : 'morphs',
      ];
    }),
  );
  return (tier) => kinds.get(tier);
}

/** Reads an annotation's children by the kind of their tier. */
function childrenOf({ children }: Annotation, kinds: Kinds) {
  const all = (kind: TierKind) => [...(children ?? [])].find(([tier]) => kinds(tier) === kind)?.[1] ?? [];
  return {
    all,
    text: (kind: TierKind) =>
      all(kind)
        .map(({ value }) => value)
        .join(' ') || undefined,
  };
}

/** `whole` is a word, or a sentence over a line of morphs. */
function tokensOf(whole: Annotation, kinds: Kinds): Token[] {
  const { all, text } = childrenOf(whole, kinds);
  const morphs = all('morphs').map((morph) => ({ form: morph.value, under: childrenOf(morph, kinds).text }));
  if (morphs.length === 1 && (whole.value.includes(' ') || morphs[0].form.includes(' '))) {
    const [{ form, under }] = morphs;
    const bundle = { morphs: form, gloss: under('gloss') ?? text('gloss'), category: under('category') };
    return alignedTokens(whole.value, bundle) ?? [{ text: whole.value }];
  }
  const slots = morphs.map(({ form, under }) => ({
    form,
    gloss: under('gloss'),
    category: under('category'),
    underlying: under('underlying'),
    type: under('type'),
  }));
  if (whole.value.includes(' ') && slots.length > 0) {
    const line = (key: 'form' | 'gloss') =>
      slots.map((slot) => slot[key]?.replace(/\s+/g, '.') ?? '***').join(' ');
    return (
      alignedTokens(whole.value, { morphs: line('form'), gloss: line('gloss') }) ?? [{ text: whole.value }]
    );
  }
  const guessed = isGuess(text('status')) || undefined;
  return [
    {
      text: whole.value,
      morphs: morphsIn(whole.value, slots),
      gloss: text('gloss'),
      category: text('category'),
      guessed,
    },
  ];
}

/** The annotations that stand with each of the tier's own: its children, its parents, and their other children. */
function surroundings(tier: Tier): (annotation: Annotation) => [Tier, Annotation][] {
  const parents = new Map<Annotation, [Tier, Annotation]>();
  const above = lineage(tier);
  above.slice(1).forEach((parent, at) => {
    for (const whole of parent.carriers ?? []) {
      const parts = whole.children?.get(above[at]) ?? [];
      // What is said of a whole sentence is not said of each of its words.
      if (parts.length === 1) parents.set(parts[0], [parent, whole]);
    }
  });
  return (annotation) => {
    const chain: [Tier, Annotation][] = [[tier, annotation]];
    for (let next = parents.get(annotation); next; next = parents.get(next[1])) chain.push(next);
    const beside = chain.flatMap(([, { children = [] }]) =>
      [...children].flatMap(([other, parts]) =>
        above.includes(other) ? [] : parts.map((part): [Tier, Annotation] => [other, part]),
      ),
    );
    return [...chain.slice(1), ...beside].filter(([, { value }]) => value);
  };
}

/** The annotations of the chosen tiers in the order of time, each with what the other tiers say of it. */
export function utterancesOf(chosen: Tier[], tiers: Tier[]): Utterance[] {
  const kinds = kindsOf(tiers);
  const utterances = chosen.flatMap((tier) => {
    const around = surroundings(tier);
    const namesSpeaker = chosen.length > 1 && !/^tx(?: \d+)?$/.test(tier.id);
    const speaker = speakerOf(tier) ?? (namesSpeaker ? tier.id : undefined);
    return tier.annotations.map((annotation): Utterance => {
      const near = around(annotation);
      const ofKind = (...wanted: TierKind[]) =>
        near.filter(([other]) => wanted.some((kind) => kind === kinds(other)));
      const translations = ofKind('translation', 'literal', 'language').map(([other, { value }]) => ({
        text: value,
        language: other.language ?? other.id.replace(/@.*|.*-(?:gls|lit)-/, ''),
        literal: kinds(other) === 'literal' || undefined,
      }));
      const notes = ofKind('note').map(([, { value }]) => value);
      const about = {
        reference: ofKind('reference')[0]?.[1].value,
        speaker,
        time: annotation.time,
        translations: translations.length > 0 ? translations : undefined,
        notes: notes.length > 0 ? notes : undefined,
      };
      const words = ofKind('words').filter(([other], _, [[first]]) => other === first);
      const wholes = words.length > 0 ? words.map(([, word]) => word) : [annotation];
      const tokens = wholes.flatMap((whole) => tokensOf(whole, kinds));
      return { text: annotation.value, line: annotation.line, about, tokens, isDivided: words.length > 0 };
    });
  });
  const startOf = ({ about }: Utterance) => about.time?.[0] ?? 0;
  return utterances.every(({ about }) => about.time)
    ? utterances.sort((a, b) => startOf(a) - startOf(b))
    : utterances;
}
