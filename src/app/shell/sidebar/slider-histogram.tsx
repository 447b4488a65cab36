import type { Histogram } from '../../../engine/browse/histogram.ts';
import { formatCount } from '../../../support/text.ts';
import { percent } from '../../ui/charts/format.ts';
import './slider-histogram.css';

const EXPLANATION =
  'The values that this threshold is held against. Those that pass are coloured. Heights go by the square root of the count.';

export function SliderHistogram({ histogram: { bars, caption, isSample } }: { histogram: Histogram }) {
  const total = (part: 'all' | 'passing') => bars.reduce((sum, bar) => sum + bar[part], 0);
  const [all, passing] = [total('all'), total('passing')];
  const tallest = Math.max(1, ...bars.map((bar) => bar.all));
  const count = isSample
    ? `About ${percent(passing / all)} of`
    : `${formatCount(passing)} of ${formatCount(all)}`;
  const width = Math.min(0.84, bars.length / 18);
  const outline = (part: 'all' | 'passing') =>
    bars
      .map((bar, at) => {
        if (bar[part] === 0) return '';
        const height = (Math.max(0.08, Math.sqrt(bar.all / tallest)) * bar[part]) / bar.all;
        return `M${at - width / 2},1v${-height}h${width}V1Z`;
      })
      .join('');
  return (
    <>
      <svg className="histogram" viewBox={`0 0 ${bars.length - 1} 1`} preserveAspectRatio="none" aria-hidden>
        <title>{EXPLANATION}</title>
        <path d={outline('all')} />
        <path className="passing" d={outline('passing')} />
      </svg>
      <p className="help passing-count" title={EXPLANATION}>
        {all > 0 ? `${count} ${caption}` : 'Nothing reaches this test'}
      </p>
    </>
  );
}
