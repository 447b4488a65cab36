import { Refusal } from '../support/refusal.ts';
import type { Task } from '../support/task.ts';
import { blocksOf, chunksOf, peek } from './bytes.ts';
import { type ChosenSource, withoutCompanions } from './companions.ts';
import type { Collector } from './collector.ts';
import { isGzip, isZip } from './signatures.ts';
import { decode, type Decoding } from './encodings/decode.ts';
import { blobOf, type ByteBudget, LIMITS, OverLimit } from './limits.ts';
import { readLines } from './read-lines.ts';
import type { ReadOptions, Source } from './read-options.ts';
import type { FileReport } from './read-report.ts';

/** What the files of one corpus share while they are read. */
export interface Import {
  options: ReadOptions;
  collector: Collector;
  budget: ByteBudget;
  files: FileReport[];
  task: Task;
}

async function readContent(source: ChosenSource, state: Import, depth: number): Promise<void> {
  const { name, content } = source;
  const { collector, budget, files, task } = state;
  const options = { ...state.options, column: state.options.column ?? source.column };
  const [head, blocks] = await peek(blocksOf(chunksOf(content)));
  if (!head) throw new NoWords(`${name} is empty.`);
  const reading = { name, options, collector, choices: [] };
  const { choices } = reading;
  const pause = async () => (task.due() ? task.pause('Reading', budget.done) : undefined);
  collector.startFile(name);

  if (!isGzip(head) && !isZip(head)) {
    const decoding: Decoding = { encoding: 'utf-8' };
    const text = decode(name, budget.spend(name, blocks), options.encoding, decoding);
    const format = await readLines(text, reading, pause).finally(() => text.return(undefined));
    files.push({ name, format, encoding: decoding.encoding, choices });
    if (decoding.guessedWord === undefined) return;
    const example = decoding.guessedWord && `, which gives "${decoding.guessedWord}"`;
    return collector.warn(
      `this is not UTF-8, and was read as ${decoding.encoding}${example}. If letters look wrong, choose another encoding.`,
    );
  }

  if (depth >= LIMITS.archiveDepth)
    throw new OverLimit(`${name} lies in archives more than ${depth} deep. Unpack it first.`);
  const { unpack } = await import('./containers/unpack.ts');
  const archive = content instanceof Blob ? content : await blobOf(name, blocks);
  const unpacked = await unpack(name, head, archive, budget, task);
  if (unpacked.kind === 'files') return readSources(unpacked.sources, state, depth + 1);
  if ('entries' in unpacked) {
    const { readWorkbook } = await import('./workbooks/read-workbook.ts');
    await readWorkbook(unpacked, { ...reading, held: [], sample: [] }, pause);
    files.push({ name, format: 'table', choices });
  } else {
    const { documentText } = await import('./containers/document-text.ts');
    const xml = budget.spend(name, blocksOf(unpacked.xml));
    const text = documentText(unpacked.kind, name, xml, (part) =>
      collector.notices.leaveOut('parts', [part]),
    );
    files.push({ name, format: await readLines(text, reading, pause), choices });
  }
}

class NoWords extends Refusal {}

/** A file that was moved or changed after it was chosen. */
const isUnreadable = (error: unknown) =>
  error instanceof Error && /^Not(?:Readable|Found)Error$/.test(error.name);

/** Reads each source in turn. Among several, one that was not chosen by name may be skipped, but never half read. */
export async function readSources(all: Source[], state: Import, depth = 0): Promise<void> {
  const { builder, notices } = state.collector;
  const sources = await withoutCompanions(all, notices);
  for (const source of sources) {
    const before = builder.tokens;
    try {
      await readContent(source, state, depth);
      if (builder.tokens === before && sources.length > 1) notices.warn(`${source.name} has no words.`);
    } catch (error) {
      if (isUnreadable(error))
        throw new Refusal(`${source.name} can no longer be read. Was it moved or changed?`);
      const maySkip =
        sources.length > 1 && (source.optional || error instanceof NoWords) && builder.tokens === before;
      if (!maySkip || !(error instanceof Refusal) || error instanceof OverLimit) throw error;
      notices.warn(`Skipped: ${error.message}`);
    }
  }
}
