import type { ComponentType } from 'react';
import type { Corpus } from '../../../corpus/corpus.ts';
import type { View } from '../../state/store.ts';

export interface LessonPage {
  title: string;
  /** A sample's id, or a corpus of the lesson's own, which may be of the words typed on the page. */
  corpus: string | ((typed?: string) => Corpus);
  /** How the explorer is set as the page opens. The method is ParaMor unless it says otherwise, and it must not give away what the page asks. */
  view: Partial<View>;
  Body: ComponentType;
}

export interface Lesson {
  /** Appears in links. */
  id: string;
  title: string;
  summary: string;
  pages: LessonPage[];
  /** What its vocabulary holds when it is started or its link is copied. */
  words?(): string;
}
