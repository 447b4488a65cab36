/** What a source file says about its texts, beyond their words. Plain JSON, kept as the file wrote it. */

export interface SourceMorph {
  /** Without boundary signs. It may be an underlying form, so a word's morphs need not spell it. */
  form: string;
  /** From the file's boundary signs or morph types. A clitic has the role of the side on which it stands. */
  role?: 'prefix' | 'stem' | 'suffix';
  /** The file's name for a kind of morph that the role does not tell, such as `enclitic` or `infix`. */
  type?: string;
  /** The morpheme's underlying or citation form, where the file gives one beside `form`. */
  underlying?: string;
  gloss?: string;
  /** Part of speech. */
  category?: string;
}

/** One token of a line. It is tied to the line as written, so it outlasts a change of orthography. */
export interface SourceWord {
  /** Offsets into the line. */
  start: number;
  end: number;
  morphs?: SourceMorph[];
  /** Of the whole word. */
  gloss?: string;
  category?: string;
  /** Set where the file marks the analysis as a program's guess. It is shown as one, and never learnt from. */
  guessed?: boolean;
}

export interface Translation {
  text: string;
  /** A language tag, or the marker or tier that held it. */
  language?: string;
  /** Set for a word-for-word translation. */
  literal?: boolean;
}

export interface LineAnnotation {
  /** Such as `t.001` or `GEN 1:1`. */
  reference?: string;
  speaker?: string;
  /** Milliseconds from the start of the recording. */
  time?: [start: number, end: number];
  translations?: Translation[];
  notes?: string[];
  /** In order, and not overlapping. Words of which the file says nothing may be left out. */
  words?: SourceWord[];
  /** Set where the file has split the line itself: `words` then lists every word, and each stays whole. */
  tokenised?: boolean;
}

export interface DocumentSource {
  /** The language tag or writing system of the text. */
  language?: string;
  /** That of the glosses. */
  glossLanguage?: string;
  /** The recordings to which the times refer. */
  media?: { url: string; type?: string }[];
}

/** A file's analysis of a word, fitted to its spelling. */
export interface FileLabel {
  cuts: number[];
  roles?: NonNullable<SourceMorph['role']>[];
  morphs: Pick<SourceMorph, 'form' | 'underlying' | 'gloss' | 'category'>[];
}

export interface FileLabels {
  words: ReadonlyMap<string, FileLabel>;
  /** The words whose morphs are too unlike their spelling to say where it is cut. */
  unaligned: string[];
}

export const NO_LABELS: FileLabels = { words: new Map(), unaligned: [] };
