const SLOTS = 1 << 12;
const LN_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

/** A function of a count. Counts move by small steps, so the same few are asked for again and again. */
class Remembered {
  /** Pairs of a count and the bits of its value. */
  private readonly table: StaticArray<i64> = new StaticArray<i64>(2 * SLOTS).fill(i64.MIN_VALUE);

  constructor(private readonly compute: (n: f64) => f64) {}

  @inline
  of(n: i64): f64 {
    const slot = 2 * (i32(n) & (SLOTS - 1));
    if (this.table[slot] !== n) this.learn(slot, n);
    return reinterpret<f64>(this.table[slot + 1]);
  }

  private learn(slot: i32, n: i64): void {
    this.table[slot] = n;
    this.table[slot + 1] = reinterpret<i64>(this.compute(f64(n)));
  }
}

function timesLn(n: f64): f64 {
  return n > 1 ? n * Math.log(n) : 0;
}

function lnFactorial(n: f64): f64 {
  if (n >= 20) return (n + 0.5) * Math.log(n) - n + LN_ROOT_TWO_PI + 1 / (12 * n) - 1 / (360 * n * n * n);
  let factorial = 1.0;
  for (let factor = 2.0; factor <= n; factor++) factorial *= factor;
  return Math.log(factorial);
}

function lnChoose(n: f64, k: f64): f64 {
  return lnFactorial(n) - lnFactorial(k) - lnFactorial(n - k);
}

/** n ln n, and what that gains when n rises by one. */
export const terms = new Remembered(timesLn);
export const steps = new Remembered((n: f64): f64 => timesLn(n + 1) - timesLn(n));

// The word tokens, the size of the alphabet and the corpus weight. An instance has one lexicon.
let W = 0.0;
let A = 0.0;
let weight = 1.0;

export function setCorpus(wordTokens: f64, alphabet: i32, corpusWeight: f64): void {
  W = wordTokens;
  A = alphabet;
  weight = corpusWeight;
}

/** In nats. `morphTerms` is Σ c ln c over the morphs' counts. */
export function corpusCost(N: f64, M: f64, morphTerms: f64): f64 {
  return weight * (timesLn(N + W) - timesLn(W) - morphTerms) + lnChoose(N - 1, M - 1);
}

/** In nats. `letterTerms` is Σ a ln a over the letters' counts in the lexicon. */
export function lexiconCost(L: f64, M: f64, letterTerms: f64): f64 {
  return timesLn(L + M) - timesLn(M) - letterTerms - lnFactorial(M) + lnChoose(L + M - 1, A);
}

const byTokens = new Remembered((N: f64): f64 => weight * timesLn(N + W) + lnFactorial(N - 1));
const byTypes = new Remembered((M: f64): f64 => -lnFactorial(M - 1) - timesLn(M) - lnFactorial(M));
const byRepeats = new Remembered(lnFactorial);
const bySymbols = new Remembered((n: f64): f64 => timesLn(n) + lnChoose(n - 1, A));

/**
 * The sum of the two costs less a constant, without the letters' Σ term, and with only what the morphs' has gained.
 * It is regrouped so that each part rests on one count.
 */
export function costWith(N: i64, M: i64, L: i64, morphGain: f64): f64 {
  return byTokens.of(N) + byTypes.of(M) - byRepeats.of(N - M) + bySymbols.of(L + M) - weight * morphGain;
}
