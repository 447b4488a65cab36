import { decodeText } from './decode-text.ts';
import { blobOf } from './limits.ts';
import type { Notices } from './notices.ts';
import type { Source } from './read-options.ts';

export interface ChosenSource extends Source {
  /** The column of words, where a CLDF dataset's metadata names it. */
  column?: string;
}

/** ELAN's numbered backups, and those of editors, Toolbox and Paratext. */
const BACKUP = /(?<=\.eaf)\.\d{3}$|~$|\.(?:bak|orig)$/i;
/** What ELAN, Toolbox, FLEx, Paratext and Hunspell keep beside their data. */
const SETTINGS = /\.(?:pfsx?|etf|ecv|typ|lng|prj|lift-ranges|ldml|sty|vrs|lds|ssf|aff)$/i;

const CLDF_METADATA = /-metadata\.json$/;
const CLDF_WORDS = /#(?:form|primaryText|headword)$/;
/** The standard names, for a dataset without its metadata. */
const CLDF_MAIN = /(?:^|\/)(?:forms|examples|entries)\.csv$/;
const CLDF_SUPPORTING =
  /(?:^|\/)(?:(?:languages|parameters|cognates|cognatesets|codes|values|senses|borrowings|media|contributions)\.csv|sources\.bib)$/;

const folderOf = (name: string) => name.slice(0, name.search(/[^/\\]*$/));

interface CldfMetadata {
  tables: { url: string; tableSchema?: { columns?: { name: string; propertyUrl?: string }[] } }[];
}

/** The tables of words that a CLDF metadata file describes, each with its column. None if it is some other file. */
function cldfTables(name: string, json: string): [path: string, column: string][] {
  try {
    return (JSON.parse(json) as CldfMetadata).tables.flatMap(({ url, tableSchema }) => {
      const column = tableSchema?.columns?.find(({ propertyUrl = '' }) => CLDF_WORDS.test(propertyUrl));
      return column ? [[folderOf(name) + url, String(column.name)]] : [];
    });
  } catch {
    return [];
  }
}

/** Leaves out the files that only accompany others, and whose words would be counted twice or are no text at all. */
export async function withoutCompanions(all: Source[], notices: Notices): Promise<ChosenSource[]> {
  if (all.length < 2) return all;
  const sources: Source[] = [];
  const columns = new Map<string, string>();
  for (const source of all) {
    const { name, content } = source;
    const isMetadata = CLDF_METADATA.test(name);
    const whole = isMetadata && !(content instanceof Blob) ? await blobOf(name, content) : content;
    sources.push({ ...source, content: whole });
    if (!isMetadata || !(whole instanceof Blob) || whole.size > 1e7) continue;
    const json = await decodeText({ name, content: whole }).catch(() => '');
    for (const table of cldfTables(name, json)) columns.set(...table);
  }

  const names = new Set(sources.map(({ name }) => name));
  const columnOf = (name: string) => columns.get(name.replace(/\.(?:zip|gz)$/, ''));
  const described = new Set(Array.from(columns.keys(), folderOf));
  const undescribed = new Set([...names].filter((name) => CLDF_MAIN.test(name)).map(folderOf));
  function isCompanion({ name, optional }: Source): boolean {
    if (BACKUP.test(name)) return optional || names.has(name.replace(BACKUP, ''));
    if (described.has(folderOf(name))) return !columnOf(name);
    return SETTINGS.test(name) || (undescribed.has(folderOf(name)) && CLDF_SUPPORTING.test(name));
  }
  notices.leaveOut(
    'files',
    sources.filter(isCompanion).map(({ name }) => name.slice(folderOf(name).length)),
  );
  return sources
    .filter((source) => !isCompanion(source))
    .map((source) => ({ ...source, column: columnOf(source.name) }));
}
