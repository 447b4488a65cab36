/** With fewer types nothing is optimised in any case. With more than the most, the better code repays its making. */
const FEWEST_TYPES = 1000;
const MOST_TYPES = 100_000;

/** V8 complains of a flag that it has dropped, so a flag is set only up to the last version known to have it. */
async function setFlags(flags: string, lastVersion: number): Promise<void> {
  if (parseInt(process.versions.v8) <= lastVersion) (await import('node:v8')).setFlagsFromString(flags);
}

/**
 * `auto`, ParaMor, the grammar and the metrics spread their time over hundreds of functions, so a short run ends before most
 * of them are optimised. With less inlining the compiler takes half as long. Work in a few hot loops would only lose by this.
 * Most of what they make is kept, so the space for new objects is also grown sooner. Saved bytecode is refused from then on.
 */
export async function compileQuickly(types: number): Promise<void> {
  // After version 11 a second, quicker compiler does this work.
  if (types >= FEWEST_TYPES && types <= MOST_TYPES)
    await setFlags(
      '--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling --semi-space-growth-factor=8',
      11,
    );
}

/** For many runs on several threads. Each thread's garbage would otherwise grow to three times the data in use. */
export const collectSooner = (): Promise<void> => setFlags('--heap-growing-percent=40', 12);
