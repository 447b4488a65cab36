/**
 * The engine shares its thread evenly among the queries that it has, so the page sends them in this order: what a
 * decision changed, the view on screen, what the user needs next, and the rest.
 */
const TURNS = ['first', 'view', 'next', 'last'] as const;

export type Turn = (typeof TURNS)[number];

/** The view waits no longer than this for the queries before it. */
const VIEW_PATIENCE_MS = 400;
/** Time for a view to draw its answer, and to ask what follows from it. */
const DRAWING_MS = 50;

const unanswered = new Map<Promise<unknown>, Turn>();

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

async function waitFor(turn: Turn): Promise<void> {
  const ahead = () =>
    [...unanswered].flatMap(([answer, own]) => (TURNS.indexOf(own) < TURNS.indexOf(turn) ? [answer] : []));
  // The other queries of the same render come in meanwhile.
  await Promise.resolve();
  if (turn === 'first' || turn === 'view') {
    if (ahead().length > 0) await Promise.race([Promise.allSettled(ahead()), sleep(VIEW_PATIENCE_MS)]);
    return;
  }
  do {
    await Promise.allSettled(ahead());
    await sleep(DRAWING_MS);
  } while (ahead().length > 0);
}

/** Calls `ask` once the queries of earlier turns have been answered. */
export function inTurn<Answer>(turn: Turn, ask: () => Promise<Answer>): Promise<Answer> {
  const answer: Promise<Answer> = waitFor(turn)
    .then(ask)
    .finally(() => unanswered.delete(answer));
  unanswered.set(answer, turn);
  return answer;
}
