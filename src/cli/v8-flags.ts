import type { Method } from '../methods/method.ts';

/** With fewer types nothing is optimised in any case, and with more the better code repays its making. */
const SHORT_RUN = { fewestTypes: 1000, mostTypes: 20_000 };

/** V8 complains of a flag that it has dropped, so a flag is set only up to the last version known to have it. */
async function setFlags(flags: string, lastVersion: number): Promise<void> {
  if (parseInt(process.versions.v8) <= lastVersion) (await import('node:v8')).setFlagsFromString(flags);
}

/**
 * `auto` spreads its time over hundreds of functions, so a short run ends before most of them are optimised. With
 * less inlining the compiler takes half as long. Methods that have a few hot loops would only lose by this.
 */
export async function tuneCompiler(method: Method, types: number): Promise<void> {
  const isShort = types >= SHORT_RUN.fewestTypes && types <= SHORT_RUN.mostTypes;
  if (method.name !== 'auto' || !isShort) return;
  // Saved bytecode is refused once a flag has changed, so the method is loaded first.
  await method.load();
  // After version 11 a second, quicker compiler does this work.
  await setFlags('--max-inlined-bytecode-size-cumulative=150 --no-turbo-loop-peeling', 11);
}

/** For many runs on several threads. Each thread's garbage would otherwise grow to three times the data in use. */
export const collectSooner = (): Promise<void> => setFlags('--heap-growing-percent=40', 12);
