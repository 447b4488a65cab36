import type { DocumentSource, LineAnnotation, SourceWord, Translation } from '../../../corpus/annotation.ts';

/** A word with its analysis, or something between words, such as punctuation or a number. It has no space in it. */
export interface TextToken {
  text: string;
  analysis?: Omit<SourceWord, 'start' | 'end'>;
}

export interface TextLine extends Omit<LineAnnotation, 'words' | 'tokenised'> {
  /** As written. */
  text: string;
  /** Made when asked for, so that a writer holds the analyses of one line at a time. */
  tokens(): TextToken[];
}

export interface InterlinearText {
  name: string;
  media?: DocumentSource['media'];
  lines: TextLine[];
}

/** Language tags, which FLEx calls writing systems. */
export interface Languages {
  language: string;
  glossLanguage: string;
}

/** What the writers of interlinear texts are given. */
export interface InterlinearTexts extends Languages {
  texts: InterlinearText[];
  /** The language tag of a translation. */
  tagOf(translation: Translation): string;
  /** The lines that say what made the file. */
  about: string[];
}
