/** Answers for the engine while a corpus's first run is under way, so that the Sketch need not wait for it. */
export interface StandIn {
  /** For a draft, how many words it is made from. The answers of any other stand-in are the run's own. */
  draftTypes?: number;
  answer(query: { file: string; name: string }, input: unknown, channel: string): Promise<unknown>;
}

/** What the Sketch and its inspectors ask. No export, score or paradigm ever comes from a stand-in. */
const FILES = ['sketch', 'morphemes', 'morpheme-decisions', 'words'];

export const standInFor = (
  { standIn, view }: { standIn?: StandIn; view: { tab: string } },
  file: string,
): StandIn | undefined => (view.tab === 'sketch' && FILES.includes(file) ? standIn : undefined);
