import { METHODS } from '../../src/methods/methods.ts';
import {
  agglutinativeList,
  eachLackingOne,
  glossedText,
  keyOfCuts,
  runningText,
  sharedPrefix,
} from './generated.ts';
import {
  type Cost,
  costOf,
  here,
  median,
  morphlattice,
  rounded,
  type Row,
  segment,
  SPANISH,
  timeOf,
  yardstick,
} from './measure.ts';

/** The cost at a size, and how many times that at a tenth of the size it is. */
function tenfold(work: string, size: number, costAt: (size: number) => Cost): Row {
  // The short runs stand on both sides of the long one, as the machine's speed drifts.
  const first = yardstick();
  const [before, whole, after] = [size / 10, size, size / 10].map((each) => costAt(each));
  const unit = median([first, yardstick(), yardstick()]);
  const [time, memory] = (['seconds', 'mebibytes'] as const).map((measure) =>
    rounded((2 * whole[measure]) / (before[measure] + after[measure])),
  );
  const cost = `${timeOf(whole.seconds, whole.seconds / unit)}, ${whole.mebibytes.toFixed(0)} MiB`;
  return { work, measured: `${cost}; ${time} × the time, ${memory} × the memory` };
}

const TOKENS = 200_000;

export function* scale(): Iterable<Row> {
  for (const method of ['auto', 'paramor']) {
    yield tenfold(`\`segment\` with \`${method}\`, 2.2 million types`, 2_200_000, (types) =>
      morphlattice(...segment(agglutinativeList(types), method)),
    );
  }
  yield tenfold('`words`, 500 MB of text with the same 200,000 types', 500, (megabytes) =>
    morphlattice('words', runningText(megabytes)),
  );
  yield tenfold('`segment --annotations` with `auto`, 10,000 labels on 20,000 types', 10_000, (labels) =>
    morphlattice(...segment(agglutinativeList(20_000), 'auto', '--annotations', keyOfCuts(labels, 20_000))),
  );
  for (const format of ['flextext', 'toolbox', 'eaf']) {
    yield tenfold(`\`interlinear --to ${format}\`, 200,000 glossed tokens`, TOKENS, (tokens) => {
      const text = glossedText(tokens);
      return morphlattice('interlinear', text, '--to', format, '--method', 'paramor', '--annotations', text);
    });
  }
  yield tenfold('Texts: the first, middle and last pages of those tokens', TOKENS, (tokens) => {
    const cost = costOf('--import', 'tsx', here('texts-query.ts'), glossedText(tokens));
    return { ...cost, seconds: Number(cost.notices.trim().split('\n').at(-1)) };
  });
}

function slowestOf(work: string, cases: [name: string, args: string[]][]): Row {
  const unit = yardstick();
  const costs = cases.map(([name, args]): [string, Cost] => {
    const cost = morphlattice(...args);
    // A row of these takes minutes.
    console.error(`  ${name}: ${rounded(cost.seconds)} s`);
    return [name, cost];
  });
  const [name, { seconds }] = costs.reduce((a, b) => (b[1].seconds > a[1].seconds ? b : a));
  const memory = Math.max(...costs.map(([, { mebibytes }]) => mebibytes));
  return {
    work: `${work} (${cases.length} runs)`,
    measured: `slowest ${timeOf(seconds, seconds / unit)}, for \`${name}\`; at most ${memory.toFixed(0)} MiB`,
  };
}

export function* worstCases(): Iterable<Row> {
  const byEveryMethod = (list: string) =>
    METHODS.map(({ name }): [string, string[]] => [name, segment(list, name)]);
  yield slowestOf('250 stems, each lacking another of 250 suffixes', byEveryMethod(eachLackingOne(250)));
  yield slowestOf('20,000 words that share a 60-letter prefix', byEveryMethod(sharedPrefix(20_000)));
  const ends = METHODS.flatMap(({ name, parameters }) =>
    parameters
      .flatMap((parameter) =>
        parameter.kind === 'number' && parameter.name !== 'seed'
          ? [parameter.min, parameter.max].map((end) => [`--${parameter.name}`, String(end)])
          : [],
      )
      .map((flag): [string, string[]] => [`${name} ${flag.join(' ')}`, segment(SPANISH, name, ...flag)]),
  );
  yield slowestOf('Every slider at either end', ends);
}
