import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { migrated } from '../../formats/project/migrate.ts';
import { PROJECT_VERSION } from '../../formats/project/project-file.ts';
import type { View, Work } from './store.ts';

export interface Listing {
  id: string;
  name: string;
  sample?: string;
  types: number;
  decisions: number;
  /** When it was last saved, in milliseconds since 1970. */
  time: number;
  /** Goes up with each change of corpus, settings or work. It is 0 for a project that is not stored. */
  revision: number;
}

export interface Contents {
  json: Blob;
  view: View;
  work: Work;
}

interface Schema extends DBSchema {
  /** `version` is that of the project format. Version 1 did not write it. */
  projects: { key: string; value: Listing & { version?: number } };
  /** The corpus, the view and each field of the work apart, so that a save writes only what changed. */
  parts: { key: [project: string, part: string]; value: { part: string; value: unknown } };
}

const WORK = 'work.';
/** Caches are the parts of a project with this id, so that reading a project never touches one. */
const CACHES = '';

let opening: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = () => (opening = undefined);
  // The version shuts out older releases, which would drop what they do not know. Upgrading touches no record.
  opening ??= openDB<Schema>('morphlattice', PROJECT_VERSION, {
    upgrade(fresh, oldVersion) {
      if (oldVersion > 0) return;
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

/** An older record is migrated as it is read, and stays as it is until the project is next written. */
export async function readStored(id: string): Promise<(Listing & Contents) | undefined> {
  const reading = (await database()).transaction(['projects', 'parts']);
  const [listing, rows] = await Promise.all([
    reading.objectStore('projects').get(id),
    reading.objectStore('parts').getAll(partsOf(id)),
  ]);
  const valueOf = (name: string) => rows.find(({ part }) => part === name)?.value;
  const fields = rows.filter(({ part }) => part.startsWith(WORK));
  const work = Object.fromEntries(fields.map(({ part, value }) => [part.slice(WORK.length), value]));
  const contents = { json: valueOf('json') as Blob, view: valueOf('view') as View, work };
  return listing && { ...listing, ...migrated(contents, listing.version ?? 1) };
}

interface Change {
  /** The contents as they were read or last written. Only what differs from them is written. */
  written?: Contents;
  /** False for looking around, which leaves the revision as it is. */
  isEdit: boolean;
}

async function writeParts(
  listing: Listing,
  contents: Contents,
  { written, isEdit }: Change,
): Promise<number | 'changed' | 'deleted'> {
  const writing = (await database()).transaction(['projects', 'parts'], 'readwrite');
  const [projects, parts] = [writing.objectStore('projects'), writing.objectStore('parts')];
  async function write() {
    const stored = await projects.get(listing.id);
    if ((stored?.revision ?? 0) !== listing.revision) return stored ? 'changed' : 'deleted';
    const [now, before] = [inParts(contents), written && inParts(written)];
    for (const part of new Set([...now.keys(), ...(before?.keys() ?? [])])) {
      const value = now.get(part);
      const mayBeMigrated = stored?.version !== PROJECT_VERSION && part !== 'json';
      if (value === before?.get(part) && !mayBeMigrated) continue;
      await (value === undefined
        ? parts.delete([listing.id, part])
        : parts.put({ part, value }, [listing.id, part]));
    }
    // By the clock, so that a project that is deleted and saved again does not repeat a revision that some tab holds.
    const revision = isEdit ? Math.max(listing.revision + 1, Date.now()) : listing.revision;
    await projects.put({
      ...listing,
      name: stored?.name ?? listing.name,
      revision,
      version: PROJECT_VERSION,
    });
    return revision;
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

/**
 * Writes all or nothing, and gives the new revision. Refuses unless `listing.revision`, on which the contents are
 * based, is the stored one. A stored project keeps its name. When storage is full, the caches make room.
 */
export async function writeStored(...change: Parameters<typeof writeParts>): ReturnType<typeof writeParts> {
  try {
    return await writeParts(...change);
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    if (!isFull || (await (await database()).count('parts', partsOf(CACHES))) === 0) throw error;
    await (await database()).delete('parts', partsOf(CACHES));
    return writeParts(...change);
  }
}

export const readCache = async (id: string): Promise<unknown> =>
  (await (await database()).get('parts', [CACHES, id]))?.value;

/** A project that is not stored, or no longer, has no cache. */
export async function writeCache(id: string, value: unknown): Promise<void> {
  const writing = (await database()).transaction(['projects', 'parts'], 'readwrite');
  async function write() {
    if (await writing.objectStore('projects').count(id))
      await writing.objectStore('parts').put({ part: id, value }, [CACHES, id]);
  }
  await Promise.all([write(), writing.done]);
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
    deleting.objectStore('parts').delete([CACHES, id]),
    deleting.done,
  ]);
}
