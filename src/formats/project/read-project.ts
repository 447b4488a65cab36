import * as v from 'valibot';
import type { Corpus } from '../../corpus/corpus.ts';
import { Refusal } from '../../support/refusal.ts';
import { corpusSchema } from './corpus-schema.ts';
import { mendView, mendWork } from './mend-settings.ts';
import { migrated } from './migrate.ts';
import { type Project, PROJECT_EXTENSION, PROJECT_FORMAT, PROJECT_VERSION } from './project-file.ts';
import { viewSchema } from './view-schema.ts';
import { workSchema } from './work-schema.ts';

const stampSchema = v.object({ format: v.literal(PROJECT_FORMAT), version: v.optional(v.unknown()) });

const projectSchema = v.object({
  version: v.picklist([1, PROJECT_VERSION]),
  name: v.string(),
  sample: v.optional(v.string()),
  view: viewSchema,
  work: workSchema,
  corpus: corpusSchema,
});

const mismatch = ({ received, expected }: v.BaseIssue<unknown>) =>
  received === 'undefined'
    ? 'is missing'
    : `is ${received.slice(0, 40)}${expected ? `, not ${expected}` : ''}`;

async function parse(name: string, content: Blob): Promise<unknown> {
  const bytes = await content.arrayBuffer();
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    const isOurs = (await content.slice(0, 200).text()).includes(PROJECT_FORMAT);
    if (isOurs) throw new Refusal(`${name} is damaged: it is cut short or garbled. Try another copy of it.`);
    return undefined;
  }
}

export type ParsedProject = Omit<Project, 'json'> & { corpus: Corpus };

/** Refuses a file that is damaged or too new. Settings that this release cannot use are named in `problems`. */
export async function parseProject(
  name: string,
  content: Blob,
): Promise<{ project: ParsedProject; problems: string[] }> {
  const data = await parse(name, content);
  if (!v.is(stampSchema, data)) {
    const cause = content.size === 0 ? 'is empty' : 'is not a Morphlattice project';
    throw new Refusal(
      `${name} ${cause}. If it is a text or a word list, open it as a corpus, under a name that does not end in ${PROJECT_EXTENSION}.`,
    );
  }
  if (typeof data.version === 'number' && data.version > PROJECT_VERSION) {
    throw new Refusal(
      `${name} was saved by a newer Morphlattice, in version ${data.version} of the project format. This one reads up to version ${PROJECT_VERSION}: update it to open the file.`,
    );
  }
  const result = v.safeParse(projectSchema, data, { abortEarly: true, message: mismatch });
  if (!result.success) {
    const [issue] = result.issues;
    throw new Refusal(`${name} is damaged: ${v.getDotPath(issue) ?? 'it'} ${issue.message}.`);
  }
  const { name: title, sample, view, work, corpus } = migrated(result.output, result.output.version);
  const problems: string[] = [];
  return {
    project: { name: title, sample, view: mendView(view, problems), work: mendWork(work, problems), corpus },
    problems,
  };
}

/** For the page, which holds a corpus only as JSON. */
export async function readProject(
  name: string,
  content: Blob,
): Promise<{ project: Project; problems: string[] }> {
  const { project, problems } = await parseProject(name, content);
  const { corpus, ...rest } = project;
  return { project: { ...rest, json: new Blob([JSON.stringify(corpus)]) }, problems };
}
