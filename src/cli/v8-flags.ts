/** With fewer types nothing is optimised in any case. With more than the most, the better code repays its making. */
const FEWEST_TYPES = 1000;
const MOST_TYPES = 100_000;
/** V8 complains of a flag that it has dropped, so none is set after the last version known to have them. */
const LAST_V8 = 14;

function setFlag(flag: string): void {
  if (parseInt(process.versions.v8) <= LAST_V8) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

/**
 * `auto`, ParaMor and the grammar spread their time over hundreds of functions. In a short run V8's best compiler takes
 * more time than its code saves, so only the quicker ones are used. Work in a few hot loops would lose by this. Saved
 * bytecode is refused from then on.
 */
export function compileQuickly(types: number): void {
  if (types >= FEWEST_TYPES && types <= MOST_TYPES) setFlag('--no-turbofan');
}

/** For many runs on several threads. Each thread's garbage would otherwise grow to three times the data in use. */
export const collectSooner = (): void => setFlag('--heap-growing-percent=40');
