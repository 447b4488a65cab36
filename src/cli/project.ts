import { type Command, Option } from 'commander';
import { PROJECT_EXTENSION } from '../formats/project/project-file.ts';
import type { ParsedProject } from '../formats/project/read-project.ts';
import type { Method } from '../methods/method.ts';
import { Refusal } from '../support/refusal.ts';
import { fileAt } from './key-files.ts';

export interface ProjectFlags {
  /** Set where one of the files is a project. */
  project?: ParsedProject & { path: string };
}

/** The project among a command's files. It is read before the flags, as its method decides which of them exist. */
export async function projectAmong(
  args: readonly string[],
  program: Command,
): Promise<ProjectFlags['project']> {
  const command = program.commands.find((each) => each.name() === args[0]);
  if (!command?.options.some(({ long }) => long === '--format')) return undefined;
  const takesValue = (arg: string) =>
    command.options.some(({ long, short, required }) => required && (arg === long || arg === short));
  const [path, other] = args.filter(
    (arg, at) =>
      arg.toLowerCase().endsWith(PROJECT_EXTENSION) && !arg.startsWith('-') && !takesValue(args[at - 1]),
  );
  if (path === undefined) return undefined;
  if (other !== undefined) throw new Refusal(`${path} and ${other} are both projects. Give one at a time.`);
  const { parseProject } = await import('../formats/project/read-project.ts');
  const { project, problems } = await parseProject(path, (await fileAt(path)).content);
  for (const problem of problems) console.error(`Warning: ${path}: ${problem.replace(/\p{Cc}/gu, ' ')}`);
  return { ...project, path };
}

/** Makes the project's method and settings the command's defaults, which a preset and then the flags override. */
export function takeDefaultsFrom(
  project: NonNullable<ProjectFlags['project']>,
  command: Command,
  method: Method,
): void {
  const { view, corpus } = project;
  const preset = method.presets?.find(({ name }) => name === command.getOptionValue('preset'));
  const settings = { ...view.settings[method.name], ...preset?.settings(corpus.words.length) };
  // A lattice has one direction, so `cic` takes the one that was on screen.
  if (command.name() === 'cic' && settings.direction === 'both') settings.direction = view.side;
  for (const [name, value] of Object.entries({ ...settings, method: method.name, project })) {
    const key = new Option(`--${name}`).attributeName();
    if (command.getOptionValueSource(key) !== 'cli') command.setOptionValueWithSource(key, value, 'config');
  }
}
