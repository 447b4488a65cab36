import type { Corpus } from '../corpus/corpus.ts';
import { Refusal } from '../support/refusal.ts';
import { type Task, uninterrupted } from '../support/task.ts';
import { formatCount, plural } from '../support/text.ts';
import { advise, lacksSpaces, NO_SPACES } from './advice.ts';
import { bytesOf } from './bytes.ts';
import { Collector } from './collector.ts';
import { isGzip, isZip } from './signatures.ts';
import { notText } from './encodings/decode.ts';
import { ByteBudget, LIMITS } from './limits.ts';
import { formatNamed, orthographyFrom, type ReadOptions, type Source } from './read-options.ts';
import { type FileReport, type ReadReport, REASONS } from './read-report.ts';
import { readSources } from './read-source.ts';

export type { ReadOptions, ReadReport, Source };

const baseName = (path: string) => path.slice(path.search(/[^/\\]*$/)) || path;

function nameOf([first, ...others]: Source[]): string {
  return others.length === 0 ? first.name : `${first.name} and ${plural(others.length, 'other file')}`;
}

/** Refuses too much text before any is read. Recordings and pictures that lie beside it do not count. */
async function budgetFor(sources: Source[]): Promise<ByteBudget> {
  const budget = new ByteBudget();
  const blobs = sources.flatMap(({ content }) => (content instanceof Blob ? [content] : []));
  const isLarge = blobs.reduce((sum, { size }) => sum + size, 0) > LIMITS.bytes;
  for (const blob of blobs) {
    const head = isLarge && blobs.length > 1 ? await bytesOf(blob.slice(0, 4096)) : undefined;
    if (!head || isZip(head) || isGzip(head) || !notText(head)) budget.expect(nameOf(sources), blob.size);
  }
  return budget;
}

function noWords(name: string, collector: Collector): Refusal {
  const causes = Array.from(
    collector.setAsides.values(),
    ({ reason, count, entries: [{ line, text }] }) =>
      `Set aside ${formatCount(count)} (${REASONS[reason]}), such as "${text.slice(0, 30)}" on line ${line}.`,
  );
  const explanation = lacksSpaces(collector) ? [NO_SPACES] : collector.notices.warnings.slice(0, 3);
  return new Refusal(
    [`There are no words in ${name}.`, ...causes, ...explanation].join(' ').replace(/\p{Cc}/gu, ' '),
  );
}

function unusedChoices(options: ReadOptions, files: FileReport[]): string[] {
  const offered = new Set(files.flatMap(({ choices }) => choices.map(({ option }) => option)));
  return (['column', 'sheet', 'marker', 'tiers', 'writingSystem', 'language'] as const)
    .filter((option) => options[option]?.length && !offered.has(option))
    .map(
      (option) =>
        `The choice of "${options[option]}" had no effect: no file was read in a format that offers it.`,
    );
}

/** Reads files as one corpus, and reports how. Throws a Refusal if they cannot be read. */
export async function readCorpus(
  sources: Source[],
  options: ReadOptions = {},
  task: Task = uninterrupted,
): Promise<{ corpus: Corpus; report: ReadReport }> {
  if (sources.length === 0) throw new Refusal('There are no files to read.');
  const collector = new Collector(orthographyFrom(options));
  const files: FileReport[] = [];
  const checked = { ...options, format: options.format && formatNamed(options.format) };
  await readSources(sources, { options: checked, collector, budget: await budgetFor(sources), files, task });

  const { builder, orthography, hasText, hasCounts, firstWords, notices } = collector;
  if (builder.tokens === 0) throw noWords(nameOf(sources), collector);
  const corpus = {
    name: nameOf(sources.map((source) => ({ ...source, name: baseName(source.name) }))),
    ...(await builder.build(hasText || builder.documents.length > 1, task)),
    // A bare list repeats a few words in another case; a list of tokens repeats many.
    counted: hasText || builder.tokens > builder.words.length * (hasCounts ? 1 : 1.25),
    orthography,
    keys: collector.keys.build(),
  };
  for (const warning of unusedChoices(options, files)) notices.warn(warning);
  advise(corpus, collector);
  return {
    corpus,
    report: {
      files,
      tokens: builder.tokens,
      firstWords,
      setAside: [...collector.setAsides.values()],
      ...notices.report(),
    },
  };
}
