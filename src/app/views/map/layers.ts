import type { Direction } from '../../../corpus/vocabulary.ts';
import type { Position, Segment } from '../../../engine/browse/search-map.ts';
import { append } from '../../../support/collections.ts';
import type { Change } from './change.ts';
import { isOutline, type MarkKind, markPath } from './fate-marks.ts';
import type { Mark, Point, Scales } from './map-layout.ts';

/** One path of one colour. The canvas and the exported figure are both drawn from these. */
export interface Layer {
  /** Names its colour in the style sheet. */
  kind: MarkKind;
  path: string;
  opacity: number;
  /** Without one it is filled. */
  strokeWidth?: number;
}

export const lineThrough = (points: Point[]): string =>
  `M${points.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`).join('L')}`;

const WEIGHTS = 5;

/** Lines that coincide on screen are drawn once, and heavier. The more there are, the fainter each is. */
function lineLayers(segments: Segment[], { pointOf }: Scales, fade: number): Layer[] {
  const grain = segments.length > 3000 ? 6 : 1;
  const snapped = (position: Position) => {
    const { x, y } = pointOf(position);
    return { x: Math.round(x / grain) * grain, y };
  };
  const counts = new Map<string, number>();
  for (const { from, to, count } of segments) {
    const line = lineThrough([snapped(from), snapped(to)]);
    counts.set(line, (counts.get(line) ?? 0) + count);
  }
  const byWeight = new Map<number, string[]>();
  for (const [line, count] of counts)
    append(byWeight, Math.min(WEIGHTS - 1, Math.floor(Math.log2(count) / 2)), line);
  const faintest = Math.max(0.07, Math.min(0.6, 5 / Math.sqrt(counts.size)));
  return [...byWeight].map(([weight, lines]) => ({
    kind: 'kept',
    path: lines.join(''),
    opacity: fade * Math.min(0.7, faintest * (1 + weight * 0.8)),
    strokeWidth: 1,
  }));
}

const DIMMED = 0.13;

interface Contents {
  marks: Mark[];
  segments: Segment[];
  /** The routes to the largest paradigms, which are drawn heavier. */
  routes: Position[][];
  /** The name of the fate that stands out. */
  chosen?: string;
  change?: Pick<Change, 'gained' | 'lost'>;
  side: Direction;
}

/** Bottom first. */
export function layersOf(
  { marks, segments, routes, chosen, change, side }: Contents,
  scales: Scales,
): Layer[] {
  const byFate = new Map<Mark['fate'], Mark[]>();
  for (const mark of marks) append(byFate, mark.fate, mark);
  const isKept = ({ kind }: Mark['fate']) => kind === 'kept' || kind === 'open';
  const height = (fate: Mark['fate']) => (fate.name === chosen ? 2 : isKept(fate) ? 1 : -fate.count);
  const fates = [...byFate].sort(([a], [b]) => height(a) - height(b));
  const showsLines = chosen === undefined || fates.some(([fate]) => fate.name === chosen && isKept(fate));

  const changed = (kind: 'gained' | 'lost', radius: number): Layer => {
    const points = (change?.[kind] ?? []).map((position) => scales.pointOf(position));
    const paths = new Set(points.map(({ x, y }) => markPath(kind, Math.round(x), y, radius, side)));
    return { kind, path: [...paths].join(''), opacity: 1, strokeWidth: 1.5 };
  };
  return [
    ...lineLayers(segments, scales, showsLines ? 1 : 0.3),
    {
      kind: 'kept',
      path: routes.map((route) => lineThrough(route.map((position) => scales.pointOf(position)))).join(''),
      opacity: showsLines ? 0.6 : DIMMED,
      strokeWidth: 1.5,
    },
    ...fates.map(([fate, own]) => ({
      kind: fate.kind,
      path: own.map(({ x, y, radius }) => markPath(fate.kind, x, y, radius, side)).join(''),
      opacity: chosen !== undefined && fate.name !== chosen ? DIMMED : isKept(fate) ? 1 : 0.85,
      strokeWidth: isOutline(fate.kind) ? 1.1 : undefined,
    })),
    ...(change ? [changed('lost', 5), changed('gained', 6)] : []),
  ];
}

export function paint(canvas: HTMLCanvasElement, layers: Layer[], width: number, height: number): void {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext('2d');
  if (!context) return;
  const style = getComputedStyle(canvas);
  context.scale(devicePixelRatio, devicePixelRatio);
  for (const { kind, path, opacity, strokeWidth } of layers) {
    context.fillStyle = context.strokeStyle = style.getPropertyValue(`--${kind}`);
    context.globalAlpha = opacity;
    context.lineWidth = strokeWidth ?? 1;
    // One path of thousands of crossing lines is far slower to draw than its lines are, one at a time.
    if (strokeWidth) for (const part of path.split(/(?=M)/)) context.stroke(new Path2D(part));
    else context.fill(new Path2D(path));
  }
}
