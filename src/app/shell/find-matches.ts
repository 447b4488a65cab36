import type { CountedMorpheme } from '../../engine/browse/morphemes.ts';
import type * as InspectQueries from '../../engine/queries/inspect.ts';
import type * as MorphemeQueries from '../../engine/queries/morphemes.ts';
import { ask, queriesOf, useQuery } from '../state/queries.ts';
import { useApp } from '../state/store.ts';
import { locate } from './places.ts';

export const inspection = queriesOf<typeof InspectQueries>('inspect');
const morphemes = queriesOf<typeof MorphemeQueries>('morphemes');

export type Match = InspectQueries.Found | CountedMorpheme;

const isInGrammar = (tab: string) => locate(tab).place.label === 'Grammar';

/** In Grammar the morphemes come before all but a word of the corpus. Elsewhere they come last. */
function inOrder(found: InspectQueries.Found[], named: CountedMorpheme[], tab: string): Match[] {
  if (!isInGrammar(tab)) return [...found, ...named];
  const words = found.filter(({ mention, size }) => mention.kind === 'word' && size > 0);
  return [...words, ...named, ...found.filter((match) => !words.includes(match))];
}

/** Morphemes are asked for apart, as they wait for the grammar. Null asks nothing. */
export function useMatches(text: string | null): Match[] | undefined {
  const direction = useApp(({ view }) => view.side);
  const tab = useApp(({ view }) => view.tab);
  const found = useQuery(inspection.find, text === null ? null : { text, direction });
  const named = useQuery(morphemes.named, text);
  return found.data && inOrder(found.data, named.input === found.input?.text ? (named.data ?? []) : [], tab);
}

/** Asks again, as Enter may come before the list has caught up with the typing. */
export async function matchAt(text: string, at: number): Promise<Match | undefined> {
  const { side: direction, tab } = useApp.getState().view;
  const found = await ask(inspection.find, { text, direction });
  if (!isInGrammar(tab) && at < found.length) return found[at];
  return inOrder(found, await ask(morphemes.named, text), tab).at(at);
}
