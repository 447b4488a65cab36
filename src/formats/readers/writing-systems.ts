import { Refusal } from '../../support/refusal.ts';
import type { Reading } from '../reader.ts';

/** The writing systems of a FLEx text or lexicon. The one that is read is the user's choice, or else the first. */
export class WritingSystems {
  chosen: string | undefined;
  private readonly samples = new Map<string, string>();

  constructor(private readonly reading: Reading) {
    this.chosen = reading.options.writingSystem;
  }

  meet(language: string, text: string): void {
    if (!this.samples.has(language)) this.samples.set(language, text.slice(0, 80));
    this.chosen ??= language;
  }

  report(): void {
    const { chosen, samples } = this;
    const { name, choices, collector } = this.reading;
    if (chosen === undefined) return;
    if (!samples.has(chosen)) {
      throw new Refusal(
        `${name} has no text in the writing system "${chosen}". It has: ${[...samples.keys()].join(', ') || 'none'}.`,
      );
    }
    const available = Array.from(samples, ([value, sample]) => ({ value, label: value, sample }));
    choices.push({ option: 'writingSystem', available, chosen: [chosen] });
    collector.notices.leaveOut(
      'writingSystems',
      [...samples.keys()].filter((language) => language !== chosen),
    );
  }
}
