import { availableParallelism } from 'node:os';
import { USUAL_MOST_THREADS } from '../../src/worker/job-pool.ts';
import { sharedPath } from '../../test/shared-data.ts';
import { median, morphlattice, type Row, segment, SPANISH, timed } from './measure.ts';

const FIELD_LIST = sharedPath('data/segmentation/usp.list');
const ENGLISH = sharedPath('data/corpora/eng-385k.txt');

const QUICK_METHODS = [
  'zeman',
  'moon',
  'chi-square',
  'vertical',
  'left-blocking',
  'right-blocking',
  'right-blocking-recursive',
  'full-blocking',
];

const SWEEP = [
  ...['sweep', SPANISH, '--method', 'paramor'],
  ...['--vary', 'stem-ratio=0.05:0.5:10', '--vary', 'cluster-size=10:100:10'],
  ...['--gold', sharedPath('data/clusters/spa.gold'), '--metric', 'best-match'],
];

export function* commands(): Iterable<Row> {
  yield timed('`segment` with `auto`', segment(SPANISH, 'auto'));
  yield timed('`grammar` with `auto`', ['grammar', SPANISH]);
  yield timed('`grammar` with `auto` on `usp.list`', ['grammar', FIELD_LIST], 5);
  yield timed('`segment --method paramor`', segment(SPANISH, 'paramor'), 9);
  yield timed('`segment --method morfessor`', segment(SPANISH, 'morfessor'), 5);
  for (const method of [...QUICK_METHODS, 'paramor-plus-morfessor'])
    yield timed(`\`segment --method ${method}\``, segment(SPANISH, method));
  yield timed('`segment --method adaptor`', segment(SPANISH, 'adaptor'), 1);
  yield timed('`segment --method adaptor` on `usp.list`', segment(FIELD_LIST, 'adaptor'));
  yield timed('`segment --method adaptor` on `eng-385k.txt`', segment(ENGLISH, 'adaptor'), 1);
  yield timed('`words`, which only starts, reads and writes', ['words', SPANISH], 5);
  yield timed('`words` on `usp-interlinear.txt`', ['words', sharedPath('data/corpora/usp-interlinear.txt')]);
  yield timed('A 10 × 10 ParaMor sweep, scored', SWEEP, 1);
  const labels = sharedPath('data/segmentation/tur.labels');
  const emma = ['evaluate', sharedPath('reference/morfessor-tur.tsv'), '--gold', labels, '--metric', 'emma'];
  yield timed('EMMA on all of `tur.labels`', emma);
}

/** The commands that use workers, with and without them. */
export function* threads(): Iterable<Row> {
  const cases: [work: string, args: string[], runs: number][] = [
    ['A 10 × 10 ParaMor sweep, scored', SWEEP, 1],
    ['`segment` with `auto` on `eng-385k.txt`', segment(ENGLISH, 'auto'), 3],
    [
      '`segment --method adaptor --sweeps 10` on `eng-385k.txt`',
      segment(ENGLISH, 'adaptor', '--sweeps', '10'),
      1,
    ],
  ];
  const several = Math.min(USUAL_MOST_THREADS, availableParallelism());
  for (const [work, args, runs] of cases) {
    const pairs = Array.from({ length: runs }, () =>
      [1, several].map((count) => morphlattice(...args, '--threads', String(count)).seconds),
    );
    const [one, all] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])).toFixed(1));
    yield { work, measured: `${one} s on one thread, ${all} s on ${several}` };
  }
}
