import { select } from 'd3-selection';
import 'd3-transition';
import { zoom, zoomIdentity, type ZoomTransform, zoomTransform } from 'd3-zoom';
import type { Box } from './geometry.ts';

/** Room for the level labels, and for the zoom buttons and legend. */
export const MARGIN = { left: 64, right: 14, top: 12, bottom: 36 };
const GLIDE_MS = 260;

/** How far an interval must shift to lie inside another. One too long is centred. */
function shiftInto([from, to]: number[], [least, most]: number[]): number {
  if (to - from > most - least) return (least + most - from - to) / 2;
  return from < least ? least - from : Math.min(0, most - to);
}

/** Pan and zoom. D3 moves the drawing directly, so that dragging renders nothing in React. */
export class Camera {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.15, 3]);
  /** Where a glide is heading, so that the next move starts from there and not from halfway. */
  private target?: ZoomTransform;

  constructor(
    private readonly svg: SVGSVGElement,
    onMove: (transform: ZoomTransform) => void,
  ) {
    this.behaviour.on(
      'zoom',
      ({ transform, sourceEvent }: { transform: ZoomTransform; sourceEvent: unknown }) => {
        if (sourceEvent) this.target = undefined;
        onMove(transform);
      },
    );
    select(svg).call(this.behaviour).on('dblclick.zoom', null);
  }

  private frame(): Box {
    const { width, height } = this.svg.getBoundingClientRect();
    return {
      left: MARGIN.left,
      top: MARGIN.top,
      right: width - MARGIN.right,
      bottom: height - MARGIN.bottom,
    };
  }

  private current(): ZoomTransform {
    return this.target ?? zoomTransform(this.svg);
  }

  private moveTo(transform: ZoomTransform, glide: boolean): void {
    this.target = transform;
    const isCalm = !glide || matchMedia('(prefers-reduced-motion: reduce)').matches;
    if (isCalm) select(this.svg).interrupt().call(this.behaviour.transform, transform);
    else select(this.svg).transition().duration(GLIDE_MS).call(this.behaviour.transform, transform);
  }

  private revealed(boxes: Box[], from: ZoomTransform): ZoomTransform {
    const frame = this.frame();
    return boxes.reduce((at, box) => {
      const dx = shiftInto([at.applyX(box.left), at.applyX(box.right)], [frame.left, frame.right]);
      const dy = shiftInto([at.applyY(box.top), at.applyY(box.bottom)], [frame.top, frame.bottom]);
      return at.translate(dx / at.k, dy / at.k);
    }, from);
  }

  /** Shows a box whole, or as much as `leastScale` allows; then pans until each of `wanted` is in view, the last first. */
  fit(box: Box, { leastScale = 0.15, wanted = [] as Box[], glide = false }): void {
    const frame = this.frame();
    const [across, down] = [
      (frame.right - frame.left) / (box.right - box.left),
      (frame.bottom - frame.top) / (box.bottom - box.top),
    ];
    // A projector's screen is larger, and so is its type.
    const mostScale = Math.max(1.05, (frame.bottom - frame.top) / 560);
    const scale = Math.max(leastScale, Math.min(across, down, mostScale));
    const centred = zoomIdentity
      .translate((frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2)
      .scale(scale)
      .translate(-(box.left + box.right) / 2, -(box.top + box.bottom) / 2);
    this.moveTo(this.revealed(wanted, centred), glide);
  }

  /** Pans no further than it must. */
  reveal(wanted: Box[]): void {
    const [from, to] = [this.current(), this.revealed(wanted, this.current())];
    if (Math.hypot(to.x - from.x, to.y - from.y) > 1) this.moveTo(to, true);
  }

  zoomBy(factor: number): void {
    this.target = undefined;
    select(this.svg).interrupt().call(this.behaviour.scaleBy, factor);
  }
}
