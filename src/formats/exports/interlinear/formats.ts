import { eafLines } from './eaf.ts';
import { flextextLines } from './flextext.ts';
import type { InterlinearTexts } from './texts.ts';
import { toolboxTextLines } from './toolbox.ts';

export type InterlinearFormat = 'flextext' | 'toolbox' | 'eaf';

interface Writer {
  extension: string;
  lines(file: InterlinearTexts): Iterable<string>;
}

export const INTERLINEAR_WRITERS: Record<InterlinearFormat, Writer> = {
  flextext: { extension: 'flextext', lines: flextextLines },
  toolbox: { extension: 'txt', lines: toolboxTextLines },
  eaf: { extension: 'eaf', lines: eafLines },
};
