import { Connection } from '../../state/connection.ts';
import { callEngine } from '../../state/engine.ts';
import { inputsOf, refreshViews, requestOf, suppliedIn, suppliesOthers } from '../../state/runner.ts';
import type { StandIn } from '../../state/stand-in.ts';
import { type State, useApp } from '../../state/store.ts';

const DRAFT_TYPES = 2000;
const REHEARSED_TYPES = 1000;
/** The other methods are quick, or have thresholds that find nothing in so few words. */
const METHOD = 'auto';

/** With fewer words, the whole run ends about as soon. */
export const needsDraft = ({ corpus, view }: State): boolean =>
  view.method === METHOD && (corpus?.types ?? 0) >= 3 * DRAFT_TYPES;

/** A draft that fails costs only the wait for the whole run. */
const ignore = () => undefined;

function connect(): Connection {
  const connection = new Connection(ignore);
  connection.call((engine) => engine.prepare(METHOD, 'sketch')).catch(ignore);
  return connection;
}

/** A worker for the next draft. `opened` settles once it is safe to give it another corpus. */
let spare: { connection: Connection; opened: Promise<unknown> } | undefined;

/** Code is optimised only once it has run, so the worker rehearses on some words of the open corpus. */
function startSpare(): NonNullable<typeof spare> {
  const connection = connect();
  const opened = callEngine((engine) => engine.commonest(REHEARSED_TYPES)).then((json) =>
    connection.call((engine) => engine.open(json)),
  );
  const whileSpare = (call: Parameters<Connection['call']>[0]) => () =>
    spare?.connection === connection && connection.call(call);
  opened
    .then(whileSpare((engine) => engine.run('run', { method: METHOD })))
    .then(whileSpare((engine) => engine.query('rehearsal', 'sketch', 'chart', {})))
    .catch(ignore);
  return { connection, opened: opened.catch(ignore) };
}

/** Starts a draft's worker while the user is still choosing files. Returns the way to stop it. */
export function prepareDraft(): () => void {
  spare ??= startSpare();
  return () => {
    spare?.connection.end();
    spare = undefined;
  };
}

/** Runs the method on the commonest words in a worker of its own, and follows the user's decisions until `signal`. */
export async function draft(signal: AbortSignal): Promise<StandIn> {
  const { connection = connect(), opened } = spare ?? {};
  spare = undefined;
  signal.addEventListener('abort', () => connection.end());
  const json = await callEngine((engine) => engine.commonest(DRAFT_TYPES));
  await opened;
  await connection.call((engine) => engine.open(json));

  let run: Promise<unknown> = Promise.resolve();
  let sent: State | undefined;
  function follow() {
    const [state, before] = [useApp.getState(), sent];
    if (state.work === before?.work && state.view === before.view) return;
    sent = state;
    const { decisions } = state.work;
    if (decisions !== before?.work.decisions)
      connection.call((engine) => engine.decide(decisions)).catch(ignore);
    const hasNewFiles = !before || suppliesOthers(state, before);
    if (hasNewFiles) connection.call((engine) => engine.supply(suppliedIn(state))).catch(ignore);
    if (!hasNewFiles && inputsOf(state) === inputsOf(before)) return;
    run = connection.call((engine) => engine.run('run', requestOf(state))).then(before && refreshViews);
    run.catch(ignore);
  }
  follow();
  signal.addEventListener('abort', useApp.subscribe(follow));

  // A correction may replace the run that is awaited.
  for (let awaited: unknown; awaited !== run;)
    await (awaited = run).catch((error: unknown) => awaited === run && Promise.reject(error));
  return {
    draftTypes: DRAFT_TYPES,
    answer: ({ file, name }, input, channel) =>
      connection.call((engine) => engine.query(channel, file, name, input)),
  };
}
