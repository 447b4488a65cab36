import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { View, Work } from '../../state/store.ts';

export interface Listing {
  id: string;
  name: string;
  sample?: string;
  types: number;
  decisions: number;
  /** When it was last saved, in milliseconds since 1970. */
  time: number;
  /** Goes up with each change of settings or work. A tab may write only over the revision that it knows. */
  revision: number;
}

export interface Contents {
  json: Blob;
  view: View;
  work: Work;
}

interface Schema extends DBSchema {
  projects: { key: string; value: Listing };
  /** The corpus, the view and each field of the work apart, so that a save writes only what changed. */
  parts: { key: [project: string, part: string]; value: { part: string; value: unknown } };
}

const WORK = 'work.';

let opening: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = () => (opening = undefined);
  opening ??= openDB<Schema>('morphlattice', 1, {
    upgrade(fresh) {
      fresh.createObjectStore('projects', { keyPath: 'id' });
      fresh.createObjectStore('parts');
    },
    // A newer release in another tab waits for this connection to close.
    blocking: () => void opening?.then((open) => open.close()).finally(forget),
    terminated: forget,
  });
  opening.catch(forget);
  return opening;
}

const partsOf = (id: string) => IDBKeyRange.bound([id], [id, []]);

const inParts = ({ json, view, work }: Contents) =>
  new Map<string, unknown>([
    ['json', json],
    ['view', view],
    ...Object.entries(work).map(([field, value]): [string, unknown] => [WORK + field, value]),
  ]);

export const listStored = async (): Promise<Listing[]> => (await database()).getAll('projects');

export async function readStored(id: string): Promise<(Listing & Contents) | undefined> {
  const reading = (await database()).transaction(['projects', 'parts']);
  const [listing, rows] = await Promise.all([
    reading.objectStore('projects').get(id),
    reading.objectStore('parts').getAll(partsOf(id)),
  ]);
  const valueOf = (name: string) => rows.find(({ part }) => part === name)?.value;
  const fields = rows.filter(({ part }) => part.startsWith(WORK));
  const work = Object.fromEntries(fields.map(({ part, value }) => [part.slice(WORK.length), value]));
  return listing && { ...listing, json: valueOf('json') as Blob, view: valueOf('view') as View, work };
}

/**
 * Writes what differs from `written`, all or nothing, unless the stored revision is no longer `known` (0 for a new
 * project). A stored project keeps its name.
 */
export async function writeStored(
  listing: Listing,
  known: number,
  contents: Contents,
  written?: Contents,
): Promise<'saved' | 'changed' | 'deleted'> {
  const writing = (await database()).transaction(['projects', 'parts'], 'readwrite');
  const [projects, parts] = [writing.objectStore('projects'), writing.objectStore('parts')];
  async function write() {
    const stored = await projects.get(listing.id);
    if ((stored?.revision ?? 0) !== known) return stored ? 'changed' : 'deleted';
    const [now, before] = [inParts(contents), written && inParts(written)];
    for (const part of new Set([...now.keys(), ...(before?.keys() ?? [])])) {
      const value = now.get(part);
      if (value === before?.get(part)) continue;
      await (value === undefined
        ? parts.delete([listing.id, part])
        : parts.put({ part, value }, [listing.id, part]));
    }
    await projects.put({ ...listing, name: stored?.name ?? listing.name });
    return 'saved';
  }
  function abandon(error: unknown): never {
    try {
      writing.abort();
    } catch {
      // A failed request has aborted it already.
    }
    throw writing.error ?? error;
  }
  const [outcome] = await Promise.all([write().catch(abandon), writing.done]);
  return outcome;
}

export async function renameStored(id: string, name: string): Promise<void> {
  const { store, done } = (await database()).transaction('projects', 'readwrite');
  const listing = await store.get(id);
  await Promise.all([listing && store.put({ ...listing, name }), done]);
}

export async function deleteStored(id: string): Promise<void> {
  const deleting = (await database()).transaction(['projects', 'parts'], 'readwrite');
  await Promise.all([
    deleting.objectStore('projects').delete(id),
    deleting.objectStore('parts').delete(partsOf(id)),
    deleting.done,
  ]);
}
