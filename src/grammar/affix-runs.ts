import { increment } from '../support/collections.ts';
import type { Runs } from './combinations.ts';

/** A form of an affix. */
export interface AffixForm {
  /** One UTF-16 unit for each letter, from the stem outwards. */
  text: string;
  words: number;
  /** Its morpheme's code in `Runs`. */
  code: number;
}

/** So many letters of a stem may be an affix that was left on it. */
export const STEM_EDGE = 2;
/** Stands for an affix that is too rare to be among the forms. */
export const RARE = 0xffff;
const RARE_FORM: AffixForm = { text: '\uffff', words: 0, code: RARE };

/** The weight of a run with an affix split in two is this times how much commoner the parts are, up to a limit. */
const SPLIT = { weight: 0.3, mostRatio: 6 };
/** The weight of a run with two affixes joined into a known one. */
const JOINED = 2;
/** The weight of a run with one more affix, taken from the stem, in the words beyond what chance gives so many times. */
const FROM_STEM = { weight: 0.3, chances: 1.5 };

/**
 * Counts the runs of affixes on one side of some stems, each also as it would be with one cut more or fewer. A method
 * often leaves two affixes uncut where they are commonest together, as t- and in- in tin-, which hides their order.
 * And an affix that is mostly cut in two is seen whole too seldom to be placed.
 */
export class RunCounter {
  private readonly byText: Map<string, AffixForm>;
  /** By a run's forms: its words, and how many of their stems end like each affix. */
  private readonly seen = new Map<string, { words: number; onStem: Map<AffixForm, number> }>();
  private readonly onStem = new Map<AffixForm, number>();
  private words = 0;

  constructor(private readonly forms: readonly AffixForm[]) {
    this.byText = new Map(forms.map((form) => [form.text, form]));
  }

  /** `run` has a UTF-16 unit for each index of a form. Both it and the stem's last letters are read outwards. */
  add(run: string, stemEdge: string): void {
    let own = this.seen.get(run);
    if (!own) this.seen.set(run, (own = { words: 0, onStem: new Map() }));
    own.words++;
    this.words++;
    for (let from = 0; from < stemEdge.length; from++) {
      const form = this.byText.get(stemEdge.slice(from));
      if (!form) continue;
      increment(own.onStem, form);
      increment(this.onStem, form);
    }
  }

  /** A run counts as the root of its words: a wrong cut is repeated in every word with that ending, while a true order shows in many runs. */
  runs(): Runs {
    const runs = new Map<string, number>();
    const count = (run: readonly AffixForm[], weight: number) => {
      const key = run.reduce((text, { code }) => text + String.fromCharCode(code), '');
      runs.set(key, (runs.get(key) ?? 0) + weight);
    };
    const splits = new Map(this.forms.map((form) => [form, this.splitsOf(form)]));
    for (const [key, { words, onStem }] of this.seen) {
      const run = key.split('').map((unit) => this.forms[unit.charCodeAt(0)] ?? RARE_FORM);
      const worth = Math.sqrt(words);
      count(run, worth);
      run.forEach((form, at) => {
        for (const { parts, weight } of splits.get(form) ?? [])
          count(run.toSpliced(at, 1, ...parts), worth * weight);
        const joined = at > 0 && this.byText.get(run[at - 1].text + form.text);
        if (joined) count(run.toSpliced(at - 1, 2, joined), JOINED * worth);
      });
      for (const [form, stems] of onStem) {
        const excess = stems - (FROM_STEM.chances * words * (this.onStem.get(form) ?? 0)) / this.words;
        if (excess > 0) count([form, ...run], FROM_STEM.weight * Math.sqrt(excess));
      }
    }
    return runs;
  }

  private splitsOf({ text, words }: AffixForm) {
    const splits: { parts: AffixForm[]; weight: number }[] = [];
    for (let cut = 1; cut < text.length; cut++) {
      const [inner, outer] = [this.byText.get(text.slice(0, cut)), this.byText.get(text.slice(cut))];
      if (!inner || !outer) continue;
      const ratio = Math.min(inner.words, outer.words) / words;
      splits.push({ parts: [inner, outer], weight: SPLIT.weight * Math.min(SPLIT.mostRatio, ratio) });
    }
    return splits;
  }
}
