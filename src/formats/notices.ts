import { detached } from '../corpus/string-ids.ts';
import { plural } from '../support/text.ts';
import type { Answer, Note, Question, ReadReport } from './read-report.ts';

/** Parts of files that are passed over, with the option that would read them. */
const PARTS = {
  tiers: { text: 'These tiers hold text that was not counted as words', option: 'tiers' },
  markers: { text: 'These markers hold text that was not counted as words', option: 'marker' },
  writingSystems: { text: 'These writing systems were not read', option: 'writingSystem' },
  sheets: { text: 'These sheets were not read', option: 'sheet' },
  parts: { text: 'These parts were not counted as words', option: undefined },
  files: {
    text: 'These files are backups, settings or supporting tables, and were not read',
    option: undefined,
  },
} as const;

/** What the reader of a corpus has to tell. What many files have in common is said once. */
export class Notices {
  readonly warnings: string[] = [];
  private readonly questions: Question[] = [];
  private readonly notes: Note[] = [];
  private readonly leftOut = new Map<keyof typeof PARTS, Set<string>>();
  private readonly changes = new Map<string, { count: number; example: string; option?: Note['option'] }>();

  warn(text: string, answers: Answer[] = []): void {
    this.warnings.push(text);
    if (answers.length > 0) this.questions.push({ text, answers });
  }

  note(text: string): void {
    if (!this.notes.some((note) => note.text === text)) this.notes.push({ text });
  }

  leaveOut(kind: keyof typeof PARTS, names: Iterable<string>): void {
    for (const name of names) this.leftOut.set(kind, (this.leftOut.get(kind) ?? new Set<string>()).add(name));
  }

  /** Counts one more word to which something was done. `done` is a sentence without its full stop. */
  tally(done: string, example: () => string, option?: Note['option']): void {
    const change = this.changes.get(done);
    if (change) change.count++;
    else this.changes.set(done, { count: 1, example: detached(example()), option });
  }

  report(): Pick<ReadReport, 'warnings' | 'questions' | 'notes'> {
    const leftOut = Array.from(this.leftOut, ([kind, names]) => ({
      text: `${PARTS[kind].text}: ${[...names].join(', ')}.`,
      option: PARTS[kind].option,
    }));
    const changes = Array.from(this.changes, ([done, { count, example, option }]) => ({
      text: `${done} (${plural(count, 'word')}), ${example}.`,
      option,
    }));
    return {
      warnings: this.warnings,
      questions: this.questions,
      notes: [...leftOut, ...changes, ...this.notes],
    };
  }
}
