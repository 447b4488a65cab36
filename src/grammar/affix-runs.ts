import { increment } from '../support/collections.ts';
import type { Runs } from './combinations.ts';

/** A form of an affix. */
export interface AffixForm {
  /** One UTF-16 unit for each letter, from the stem outwards. */
  text: string;
  words: number;
  /** Its morpheme's code in `Runs`. */
  code: string;
}

/** An affix read as two. */
interface Split {
  codes: string;
  weight: number;
}

/** So many letters of a stem may be an affix that was left on it. */
export const STEM_EDGE = 2;
/** Stands for an affix that is too rare to be among the forms. */
export const RARE = 0xffff;
const RARE_FORM: AffixForm = { text: '\uffff', words: 0, code: String.fromCharCode(RARE) };

/** The weight of a run with an affix split in two is this times how much commoner the parts are, up to a limit. */
const SPLIT = { weight: 0.3, mostRatio: 6 };
/** The weight of a run with two affixes joined into a known one. */
const JOINED = 2;
/** The weight of a run with one more affix, taken from the stem, in the words beyond what chance gives so many times. */
const FROM_STEM = { weight: 0.3, chances: 1.5 };

/** Numbers the runs of some forms, read from the stem outwards. The empty run is 0. */
export class RunTrie {
  readonly byText: ReadonlyMap<string, AffixForm>;
  private readonly children = new Map<number, number>();
  /** By run: the run without its outermost form, and that form. */
  private readonly parents = [0];
  private readonly outermost = [RARE_FORM];
  private readonly knownEndings = new Map<number, AffixForm[]>();

  constructor(readonly forms: readonly AffixForm[]) {
    this.byText = new Map(forms.map((form) => [form.text, form]));
  }

  /** `form` is an index, or -1 for a rare one. */
  extend(run: number, form: number): number {
    const key = run * (this.forms.length + 1) + form + 1;
    let child = this.children.get(key);
    if (child === undefined) {
      this.children.set(key, (child = this.parents.push(run) - 1));
      this.outermost.push(form < 0 ? RARE_FORM : this.forms[form]);
    }
    return child;
  }

  formsOf(run: number): AffixForm[] {
    const forms: AffixForm[] = [];
    for (; run > 0; run = this.parents[run]) forms.push(this.outermost[run]);
    return forms.reverse();
  }

  /** The forms like which a stem ends, given its last two letters. */
  endings(inner: number, last: number): readonly AffixForm[] {
    const key = (inner << 16) | last;
    let forms = this.knownEndings.get(key);
    if (!forms) {
      const texts = [String.fromCharCode(inner, last), String.fromCharCode(last)];
      this.knownEndings.set(key, (forms = texts.flatMap((text) => this.byText.get(text) ?? [])));
    }
    return forms;
  }
}

/**
 * Counts the runs of affixes on one side of some stems, each also as it would be with one cut more or fewer. A method
 * often leaves two affixes uncut where they are commonest together, as t- and in- in tin-, which hides their order.
 * And an affix that is mostly cut in two is seen whole too seldom to be placed.
 */
export class RunCounter {
  /** By run: its words, and how many of their stems end like each affix. */
  private readonly seen = new Map<number, { words: number; onStem: Map<AffixForm, number> }>();
  private words = 0;

  constructor(private readonly trie: RunTrie) {}

  /** `onStem` are the forms like which the word's stem ends. */
  add(run: number, onStem: readonly AffixForm[]): void {
    let own = this.seen.get(run);
    if (!own) this.seen.set(run, (own = { words: 0, onStem: new Map() }));
    own.words++;
    this.words++;
    for (let at = 0; at < onStem.length; at++) increment(own.onStem, onStem[at]);
  }

  /** A run counts as the root of its words: a wrong cut is repeated in every word with that ending, while a true order shows in many runs. */
  runs(): Runs {
    const runs = new Map<string, number>();
    const count = (run: string, weight: number) => runs.set(run, (runs.get(run) ?? 0) + weight);
    const onStems = new Map<AffixForm, number>();
    this.seen.forEach(({ onStem }) =>
      onStem.forEach((stems, form) => onStems.set(form, (onStems.get(form) ?? 0) + stems)),
    );
    const splits = new Map<AffixForm, Split[]>();
    this.seen.forEach(({ words, onStem }, id) => {
      const forms = this.trie.formsOf(id);
      const run = forms.reduce((codes, { code }) => codes + code, '');
      const worth = Math.sqrt(words);
      count(run, worth);
      forms.forEach((form, at) => {
        if (!splits.has(form)) splits.set(form, this.splitsOf(form));
        splits
          .get(form)
          ?.forEach(({ codes, weight }) =>
            count(run.slice(0, at) + codes + run.slice(at + 1), worth * weight),
          );
        const joined = at > 0 && this.trie.byText.get(forms[at - 1].text + form.text);
        if (joined) count(run.slice(0, at - 1) + joined.code + run.slice(at + 1), JOINED * worth);
      });
      onStem.forEach((stems, form) => {
        const excess = stems - (FROM_STEM.chances * words * (onStems.get(form) ?? 0)) / this.words;
        if (excess > 0) count(form.code + run, FROM_STEM.weight * Math.sqrt(excess));
      });
    });
    return runs;
  }

  private splitsOf({ text, words }: AffixForm): Split[] {
    const { byText } = this.trie;
    const splits: Split[] = [];
    for (let cut = 1; cut < text.length; cut++) {
      const [inner, outer] = [byText.get(text.slice(0, cut)), byText.get(text.slice(cut))];
      if (!inner || !outer) continue;
      const ratio = Math.min(inner.words, outer.words) / words;
      splits.push({
        codes: inner.code + outer.code,
        weight: SPLIT.weight * Math.min(SPLIT.mostRatio, ratio),
      });
    }
    return splits;
  }
}
