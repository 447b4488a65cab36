import { type Command, Option } from 'commander';
import type { TextChoice } from '../engine/exports/interlinear-texts.ts';
import type { Session } from '../engine/run/session.ts';
import type { InterlinearFormat } from '../formats/exports/interlinear/formats.ts';

export type InterlinearFlags = TextChoice & { to: InterlinearFormat; textLanguage?: string };

const FORMATS: InterlinearFormat[] = ['flextext', 'toolbox', 'eaf'];

export const interlinearCommand = (program: Command): Command =>
  program
    .command('interlinear')
    .description('write the texts with their analyses, for FLEx, Toolbox or ELAN')
    .addOption(new Option('--to <format>', 'the format to write').choices(FORMATS).makeOptionMandatory())
    .option('--text <name>', 'write only this text; all are still learnt from')
    .option('--text-language <tag>', "the language tag of the texts, if not the file's own")
    .option('--gloss-language <tag>', 'that of the glosses');

export async function interlinearOutput(
  session: Session,
  flags: InterlinearFlags,
): Promise<Iterable<string>> {
  const { interlinearLines } = await import('../engine/exports/interlinear-texts.ts');
  const { lines, notices } = await interlinearLines(session, flags.to, {
    ...flags,
    language: flags.textLanguage,
  });
  for (const notice of notices) console.error(`Warning: ${notice}`);
  return lines;
}
