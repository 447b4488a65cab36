import type { Method } from '../methods/method.ts';

/** With fewer types nothing is optimised in any case, and with more the better code repays its making. */
const SHORT_RUN = { fewestTypes: 1000, mostTypes: 20_000 };

/** Later versions have a quicker compiler beside this one, and would complain of a flag that they have dropped. */
const TUNED_FOR = '11.';

/**
 * `auto` spreads its time over hundreds of functions, so a short run ends before most of them are optimised. With
 * less inlining the compiler takes half as long. Methods that have a few hot loops would only lose by this.
 */
export async function tuneCompiler(method: Method, types: number): Promise<void> {
  const isShort = types >= SHORT_RUN.fewestTypes && types <= SHORT_RUN.mostTypes;
  if (method.name !== 'auto' || !isShort || !process.versions.v8.startsWith(TUNED_FOR)) return;
  // Saved bytecode is refused once a flag has changed, so the method is loaded first.
  const [{ setFlagsFromString }] = await Promise.all([import('node:v8'), method.load()]);
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150 --no-turbo-loop-peeling');
}
