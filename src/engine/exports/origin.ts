import { version } from '../../../package.json';
import { countDecisions } from '../../corpus/decisions.ts';
import { fileNamePart } from '../../formats/exports/file-name.ts';
import { provenanceLines } from '../../formats/exports/provenance.ts';
import { methodNamed } from '../../methods/methods.ts';
import { completeSettings } from '../../methods/parameters.ts';
import { Refusal } from '../../support/refusal.ts';
import type { Session } from '../run/session.ts';
import type { RunRequest } from '../run/workspace.ts';

/** What a plot shows, where that is not the newest run. Such runs are made without the user's decisions. */
export interface Plotted {
  runs: RunRequest[];
  /** The metric and the key, in words. */
  against?: string;
}

/** How files are named, and the lines that say what made them. */
export function origin({ workspace, run }: Session, plotted?: Plotted): { name: string; about: string[] } {
  if (!run.method) throw new Refusal('There is no result to export yet.');
  const { name: corpus, words, orthography } = workspace.corpus;
  const requests = plotted?.runs ?? [{ method: run.method.name, settings: run.settings }];
  const runs = requests.map(({ method, settings }) => ({
    method,
    settings: completeSettings(methodNamed(method), settings),
  }));
  const decisions = plotted ? 0 : countDecisions(run.decisions);
  const labelled = plotted ? 0 : run.labels?.words.size;
  const about = provenanceLines({
    version,
    corpus,
    types: words.length,
    orthography,
    runs,
    decisions,
    labelled,
  });
  return {
    name: `${fileNamePart(corpus)}-${runs.length === 1 ? runs[0].method : 'methods'}`,
    about: plotted?.against ? [...about, `Scored by: ${plotted.against}`] : about,
  };
}
