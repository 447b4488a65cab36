import type { Task } from '../support/task.ts';
import type { Phrase } from './phrase.ts';

/** One stage of a method, as told to a reader who follows a word through it. */
export interface WalkthroughStage {
  name: string;
  /** What the stage does, with the settings in force. */
  rule: string;
  /** What it gave on this corpus. */
  corpus: string;
  /** What it did with the word. */
  word: Phrase;
}

/** For any word, in the corpus or not. */
export type Walkthrough = (word: string, task: Task) => Promise<WalkthroughStage[]>;
