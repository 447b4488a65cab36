import * as v from 'valibot';
import type { TemplateForms } from '../evaluation/metric.ts';
import { Refusal } from '../support/refusal.ts';

const slots = v.array(v.array(v.string()));
const grammarSchema = v.object({
  morphemes: v.array(v.object({ id: v.string(), forms: v.array(v.string()) })),
  templates: v.array(v.object({ prefixes: slots, suffixes: slots })),
});

/** The templates in the output of the `grammar` command, or in another program's JSON of the same shape. */
export function readTemplates(name: string, text: string): TemplateForms[] {
  const refusal = (cause: string) => new Refusal(`${name} is not the JSON of the grammar command: ${cause}.`);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw refusal('it cannot be parsed');
  }
  const parsed = v.safeParse(grammarSchema, json, { abortEarly: true });
  if (!parsed.success)
    throw refusal(`${v.getDotPath(parsed.issues[0]) ?? 'the object'} is missing or of the wrong type`);

  const formsById = new Map(parsed.output.morphemes.map(({ id, forms }) => [id, forms]));
  const formsIn = (slot: string[]) =>
    slot.flatMap((id) => {
      const forms = formsById.get(id);
      if (!forms) throw refusal(`a slot holds "${id}", which is not among its morphemes`);
      return forms;
    });
  return parsed.output.templates.map(({ prefixes, suffixes }) => ({
    prefixes: prefixes.map(formsIn),
    suffixes: suffixes.map(formsIn),
  }));
}
