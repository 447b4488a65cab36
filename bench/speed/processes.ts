import { METHODS } from '../../src/methods/methods.ts';
import { sharedPath } from '../../test/shared-data.ts';
import { agglutinativeList, eachLackingOne, runningText, sharedPrefix } from './generated.ts';
import { type Cost, inYardsticks, morphlattice, type Row, SPANISH, yardstick } from './measure.ts';

const segment = (list: string, method: string, ...flags: string[]) => [
  'segment',
  list,
  '--method',
  method,
  ...flags,
];

const TARGETS = new Map([
  ['paramor', 0.75],
  ['morfessor', 2.5],
  ...[
    'zeman',
    'moon',
    'chi-square',
    'vertical',
    'left-blocking',
    'right-blocking',
    'right-blocking-recursive',
    'full-blocking',
  ].map((name) => [name, 2] as const),
  ['auto', 8],
  ['adaptor', 30],
]);

export function* commands(): Iterable<Row> {
  for (const [method, most] of TARGETS) {
    yield inYardsticks(
      `\`segment --method ${method}\``,
      segment(SPANISH, method),
      most,
      method === 'paramor' ? { runs: 9, mostMemory: 200 } : {},
    );
  }
  const field = segment(sharedPath('data/segmentation/usp.list'), 'adaptor');
  yield inYardsticks('`segment --method adaptor` on `usp.list`', field, 5);
  const grid = ['--vary', 'stem-ratio=0.05:0.5:10', '--vary', 'cluster-size=10:100:10'];
  const key = ['--gold', sharedPath('data/clusters/spa.gold'), '--metric', 'best-match'];
  yield inYardsticks(
    'A 10 × 10 ParaMor sweep, scored',
    ['sweep', SPANISH, '--method', 'paramor', ...grid, ...key],
    20,
    { runs: 1 },
  );
  const labels = sharedPath('data/segmentation/tur.labels');
  const emma = ['evaluate', sharedPath('reference/morfessor-tur.tsv'), '--gold', labels, '--metric', 'emma'];
  yield inYardsticks('EMMA on all of `tur.labels` (yardstick: `tur.list`)', emma, 1, {
    list: sharedPath('data/segmentation/tur.list'),
  });
}

export function* scale(): Iterable<Row> {
  const unit = yardstick();
  for (const method of ['paramor', 'auto']) {
    const [tenth, whole] = [220_000, 2_200_000].map((types) =>
      morphlattice(...segment(agglutinativeList(types), method)),
    );
    yield {
      work: `\`${method}\` on 2.2 million generated types`,
      measured: `${(whole.seconds / unit).toFixed(0)} yardsticks, ${whole.mebibytes.toFixed(0)} MiB`,
      target: '2048 MiB',
      holds: whole.mebibytes <= 2048,
    };
    const [time, memory] = [whole.seconds / tenth.seconds, whole.mebibytes / tenth.mebibytes];
    yield {
      work: `\`${method}\`, against a tenth of those types`,
      measured: `${time.toFixed(1)} × the time, ${memory.toFixed(1)} × the memory`,
      target: '13 ×, 11 ×',
      holds: time <= 13 && memory <= 11,
    };
  }
  const [less, more] = [100, 500].map((megabytes) => morphlattice('words', runningText(megabytes)));
  yield {
    work: '`words` on 500 MB of text, against 100 MB with the same vocabulary',
    measured: `${more.mebibytes.toFixed(0)} MiB, against ${less.mebibytes.toFixed(0)} MiB`,
    target: 'flat',
    holds: more.mebibytes < less.mebibytes * 1.5,
  };
}

function slowestOf(work: string, cases: [name: string, args: string[]][]): Row {
  const unit = yardstick();
  const costs = cases.map(([name, args]): [string, Cost] => [name, morphlattice(...args)]);
  if (process.env.VERBOSE)
    for (const [name, cost] of costs) console.error(name, cost.seconds.toFixed(1), cost.mebibytes.toFixed(0));
  const [name, { seconds }] = costs.reduce((a, b) => (b[1].seconds > a[1].seconds ? b : a));
  const memory = Math.max(...costs.map(([, { mebibytes }]) => mebibytes));
  return {
    work: `${work} (${cases.length} runs)`,
    measured: `slowest ${(seconds / unit).toFixed(0)} yardsticks (\`${name}\`), at most ${memory.toFixed(0)} MiB`,
    target: 'all end',
    holds: true,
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
        parameter.kind === 'number'
          ? [parameter.min, parameter.max].map((end) => [`--${parameter.name}`, String(end)])
          : [],
      )
      .map((flag): [string, string[]] => [`${name} ${flag.join(' ')}`, segment(SPANISH, name, ...flag)]),
  );
  yield slowestOf('Every slider at either end', ends);
}
