import { type KeyboardEvent, type MouseEvent, useLayoutEffect, useRef, useState } from 'react';
import type { Direction } from '../../../corpus/vocabulary.ts';
import type { Scene, SceneLink, SceneNode } from '../../../engine/browse/scene.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { useIsExporting } from '../../features/export/figure-key.tsx';
import { arrowOf } from '../../ui/arrow-keys.ts';
import { useSize } from '../../ui/use-size.ts';
import { Camera, MARGIN } from './camera.ts';
import {
  boundsOf,
  type Box,
  COMPACT,
  compactWidth,
  detailAt,
  enclosing,
  geometryOf,
  NARROW,
  nearestTowards,
  PILL,
  ROOMY,
  simplified,
} from './geometry.ts';
import { HiddenCount } from './hidden-count.tsx';
import { LatticeKey } from './lattice-key.tsx';
import { LatticeLinks } from './lattice-links.tsx';
import { LatticeNode } from './lattice-node.tsx';
import { hiddenKey, type Layout } from './layout.ts';
import { Levels } from './levels.tsx';
import type { PathMarks } from '../../features/search-path/path-marks.ts';
import './drawing.css';

export interface DrawingProps {
  scene: Scene;
  /** The nodes in view: the rest of the scene waits for a later step. */
  nodes: SceneNode[];
  layout: Layout;
  /** When this changes the picture is a new one, and is fitted afresh. */
  picture: string;
  isWhole: boolean;
  /** True while a newer scene is on its way. */
  isBusy: boolean;
  side: Direction;
  focus: string;
  expanded: string[];
  marks: PathMarks;
  /** For the figure, when it is exported. */
  caption: string;
  onFocus(node: SceneNode): void;
  onToggle(node: SceneNode): void;
  onMore(hidden: Scene['hidden'][number]): void;
  onInspectLink(link: SceneLink): void;
}

/** Below this the type is too small to read, so a large neighbourhood is panned rather than shrunk. */
const READABLE_SCALE = 0.75;
/** In pixels. */
const NARROW_BELOW = 700;
/** In boxes. */
const CROWD = 40;

export function Drawing(props: DrawingProps) {
  const { scene, nodes, layout, picture, isWhole, side, focus, expanded, marks } = props;
  const svg = useRef<SVGSVGElement>(null);
  const camera = useRef<Camera>(null);
  const [measure, size] = useSize();

  const [detail, setDetail] = useState(1);
  const isExporting = useIsExporting();

  const cellOf = (key: string) => layout.cells.get(key) ?? { column: 0, row: 0 };
  const sizes = isWhole ? COMPACT : size.width < NARROW_BELOW && !isExporting ? NARROW : ROOMY;
  const full = geometryOf(sizes, side === 'prefix');
  const pills = scene.hidden.map((hidden) => {
    // Narrower than a node, so it leans towards the one it belongs to.
    const [{ x, y }, owner] = [hiddenKey(hidden), hidden.of].map((key) => full.centreOf(cellOf(key)));
    return {
      hidden,
      x: x + Math.sign(owner.x - x) * (sizes.across - 12 - (sizes.width + PILL.width) / 2),
      y,
    };
  });
  const withPills = (box: Box) => enclosing(box, boundsOf(pills, PILL));
  const everything = withPills(
    boundsOf(
      scene.nodes.map(({ key }) => full.centreOf(cellOf(key))),
      full,
    ),
  );
  const zoom = isExporting ? 1 : detail;
  const geometry = simplified(full, everything, zoom, size.width - MARGIN.left - MARGIN.right);

  const pointOf = (key: string) => geometry.centreOf(cellOf(key));
  const placed = nodes.map((node) => ({
    node,
    ...pointOf(node.key),
    width: isWhole ? compactWidth(node) * (geometry.brief?.stretch ?? 1) : geometry.width,
  }));
  const most = Math.max(...scene.nodes.map(({ stemCount }) => stemCount));
  const boxOf = (keys: string[]) =>
    boundsOf(
      keys.map((key) => full.centreOf(cellOf(key))),
      full,
    );
  const linked = scene.links.flatMap(({ from, to }) => (from === focus ? to : to === focus ? from : []));
  const close = linked.filter((key) => Math.abs(cellOf(key).column - cellOf(focus).column) <= 1);
  const cited = [...marks.nodes].flatMap(([key, mark]) =>
    mark === 'refused' || mark === 'preferred' ? key : [],
  );
  const wanted = isWhole
    ? [boxOf([focus])]
    : [
        withPills(boxOf([focus, ...linked])),
        boxOf([focus, ...close]),
        boxOf([focus, ...cited]),
        boxOf([focus]),
      ];

  useLayoutEffect(() => {
    const element = svg.current as SVGSVGElement;
    camera.current = new Camera(element, (transform) => {
      setDetail(detailAt(transform.k));
      element.querySelector('.world')?.setAttribute('transform', transform.toString());
      // Level labels follow their rows up and down, but stay at the edge.
      element
        .querySelector('.levels')
        ?.setAttribute('transform', `translate(0,${transform.y}) scale(${transform.k})`);
    });
  }, []);

  const fitted = useRef('');
  useLayoutEffect(() => {
    if (size.width === 0 || nodes.length === 0) return;
    const frame = `${picture} ${size.width} ${size.height}`;
    if (fitted.current === frame) camera.current?.reveal(wanted);
    else camera.current?.fit(everything, isWhole ? {} : { leastScale: READABLE_SCALE, wanted });
    fitted.current = frame;
    if (svg.current?.contains(document.activeElement))
      svg.current.querySelector<SVGElement>('.node.focus')?.focus({ preventScroll: true });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the camera moves for these alone, not at every render
  }, [picture, focus, scene, size]);

  const nodeAt = ({ target }: MouseEvent | KeyboardEvent) =>
    nodes.find(({ key }) => key === (target as Element).closest<SVGElement>('.node')?.dataset.key);

  function onClick(event: MouseEvent) {
    const node = nodeAt(event);
    if (node && (event.target as Element).closest('[data-toggle]')) props.onToggle(node);
    else if (node) props.onFocus(node);
  }
  function onKeyDown(event: KeyboardEvent) {
    const node = nodeAt(event);
    const arrow = arrowOf(event);
    if (!node || event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow) {
      const joined = placed.filter((other) => arrow[0] === 0 && linked.includes(other.node.key));
      const next =
        nearestTowards(pointOf(focus), arrow, joined) ?? nearestTowards(pointOf(focus), arrow, placed);
      if (next) props.onFocus(next.node);
    } else if (event.key === 'Enter' || event.key === ' ') props.onFocus(node);
    else if (event.key.toLowerCase() === 'e') props.onToggle(node);
    else return;
    event.preventDefault();
  }

  return (
    <div
      className={['drawing', geometry.brief && 'brief', isWhole && nodes.length > CROWD && 'crowded']
        .filter(Boolean)
        .join(' ')}
      aria-busy={props.isBusy}
      ref={measure}
    >
      <svg
        ref={svg}
        data-figure="lattice"
        data-caption={props.caption}
        role="group"
        aria-label="Lattice. Arrow keys move between CICs; E expands or collapses one."
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        <Levels levels={layout.levels} {...{ geometry, zoom, isWhole }} />
        <g className="beside-levels">
          <g className="world" data-figure-content>
            <LatticeLinks
              links={scene.links}
              points={new Map(placed.map((point) => [point.node.key, point]))}
              geometry={geometry}
              marks={marks.links}
              focus={focus}
              onInspect={props.onInspectLink}
            >
              {placed.map(({ node, ...spot }) => (
                <LatticeNode
                  key={`${picture} ${node.key}`}
                  {...{ node, ...spot }}
                  height={geometry.height}
                  type={geometry.brief?.type}
                  isCompact={isWhole}
                  verdict={marks.verdict?.key === node.key ? marks.verdict.text : undefined}
                  share={Math.sqrt(node.stemCount / most)}
                  mark={marks.nodes.get(node.key)}
                  isFocus={node.key === focus}
                  isExpanded={isExporting ? undefined : expanded.includes(node.key)}
                />
              ))}
            </LatticeLinks>
            {!geometry.brief &&
              !isExporting &&
              pills.map(({ hidden, ...point }) => (
                <HiddenCount
                  key={hiddenKey(hidden)}
                  {...{ hidden, side, ...point }}
                  onMore={() => props.onMore(hidden)}
                  onFocus={() => camera.current?.reveal([boundsOf([point], PILL)])}
                />
              ))}
          </g>
        </g>
        <LatticeKey {...{ nodes, marks, side }} />
      </svg>
      <p className="legend row small muted">
        <span className="solid" /> adds a {sidedTerms(side).affix} <span className="dashed" /> moves the
        boundary
      </p>
      <div className="zoom row">
        <button
          type="button"
          className="quiet"
          onClick={() => camera.current?.fit(everything, { glide: true })}
        >
          Fit
        </button>
        <button
          type="button"
          className="quiet"
          aria-label="Zoom in"
          onClick={() => camera.current?.zoomBy(1.25)}
        >
          +
        </button>
        <button
          type="button"
          className="quiet"
          aria-label="Zoom out"
          onClick={() => camera.current?.zoomBy(0.8)}
        >
          −
        </button>
      </div>
    </div>
  );
}
