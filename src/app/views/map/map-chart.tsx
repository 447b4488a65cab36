import { useLayoutEffect, useMemo, useRef } from 'react';
import type { MapFrame } from '../../../engine/browse/search-map.ts';
import type { RunMap } from '../../../engine/queries/map.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { formatCount } from '../../../support/text.ts';
import { FigureKey, useIsExporting } from '../../features/export/figure-key.tsx';
import { BottomAxis, LeftAxis } from '../../ui/charts/axes.tsx';
import { useSize } from '../../ui/use-size.ts';
import type { Change } from './change.ts';
import { FateShape } from './fate-sign.tsx';
import { InspectedCic } from './inspected-cic.tsx';
import { type Layer, layersOf, paint } from './layers.ts';
import { ParadigmLabels, SizeKey } from './map-labels.tsx';
import { marksOf, type Region, scalesOf } from './map-layout.ts';
import { MapPointer } from './map-pointer.tsx';

/** So many of the largest paradigms have a heavier line. */
const HEAVY_ROUTES = 6;

function Canvas({ layers, width, height }: { layers: Layer[]; width: number; height: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const repaint = () => paint(canvas.current as HTMLCanvasElement, layers, width, height);
    const theme = matchMedia('(prefers-color-scheme: dark)');
    repaint();
    theme.addEventListener('change', repaint);
    return () => theme.removeEventListener('change', repaint);
  }, [layers, width, height]);
  return <canvas ref={canvas} />;
}

/** What the canvas holds, for a figure that is exported. */
const VectorLayers = ({ layers }: { layers: Layer[] }) =>
  layers.map(({ kind, path, opacity, strokeWidth }, at) => (
    <path
      key={at}
      d={path}
      style={
        strokeWidth
          ? { opacity, strokeWidth, fill: 'none', stroke: `var(--${kind})` }
          : { opacity, fill: `var(--${kind})` }
      }
    />
  ));

interface Props {
  map: RunMap;
  /** Drawn in place of the whole map, while the search is played. */
  frame?: MapFrame;
  change?: Change;
  /** The name of the fate that stands out. */
  chosen?: string;
  region?: Region;
  isBusy: boolean;
  onRegion(region: Region | undefined): void;
}

export function MapChart({ map, frame, change, chosen, region, isBusy, onRegion }: Props) {
  const [measure, { width, height }] = useSize();
  const isExporting = useIsExporting();
  const { side } = map.source;
  const shown = frame ?? map;
  const terms = sidedTerms(side);

  const scales = useMemo(() => {
    // The axes leave room for what was lost, and so stay still while a threshold tightens.
    const [now, then] = [map.extent, (change?.before ?? map).extent];
    const extent = {
      level: Math.max(now.level, then.level),
      stems: Math.max(now.stems, then.stems),
      fewestStems: Math.min(now.fewestStems, then.fewestStems),
    };
    return scalesOf({ ...map, extent }, width, height);
  }, [map, change, width, height]);
  const marks = useMemo(() => marksOf(shown, scales), [shown, scales]);
  const layers = useMemo(
    () =>
      layersOf(
        {
          marks,
          segments: shown.segments,
          routes: frame ? [] : map.labels.slice(0, HEAVY_ROUTES).map(({ route }) => route),
          chosen,
          change: frame ? undefined : change,
          side,
        },
        scales,
      ),
    [marks, map, shown, chosen, change, frame, side, scales],
  );

  const { left, right } = scales.frame;
  const bands = scales.levels
    .filter((level) => level % 2 === 1 && scales.band(level).bottom - scales.band(level).top > 4)
    .map((level) => `M${left},${scales.band(level).top}H${right}V${scales.band(level).bottom}H${left}Z`);
  const key = [
    ...shown.fates.filter(({ count }) => count > 0),
    ...(change && !frame
      ? ([
          { kind: 'gained', name: 'Gained by the last change', count: change.gained.length },
          { kind: 'lost', name: 'Lost', count: change.lost.length },
        ] as const)
      : []),
  ];
  return (
    <div className="map-chart chart" ref={measure} aria-busy={isBusy}>
      {width > 0 && (
        <MapPointer
          {...{ scales, side, region, onRegion }}
          marks={chosen ? marks.filter(({ fate }) => fate.name === chosen) : marks}
        >
          <Canvas {...{ layers, width, height }} />
          <svg
            data-figure="map"
            data-caption={`${shown.caption} Each mark is where paths ${frame ? 'stand' : 'end; the lines are the kept paths, and the largest paradigms are named'}.`}
            aria-hidden
          >
            <path className="bands" d={bands.join('')} />
            <LeftAxis
              frame={scales.frame}
              ticks={scales.levelTicks}
              title={`Level: ${terms.affixes} in the CIC`}
            />
            <BottomAxis
              frame={scales.frame}
              ticks={scales.stemTicks}
              title={`Stems that take all its ${terms.affixes}`}
            />
            {isExporting && <VectorLayers layers={layers} />}
            <SizeKey {...{ marks, scales }} />
            {!frame && <ParadigmLabels {...{ map, scales, marks }} />}
            {!frame && <InspectedCic {...{ scales, side }} />}
            <FigureKey
              entries={key.map(({ kind, name, count }) => ({
                sign: <FateShape kind={kind} side={side} />,
                label: `${name} (${formatCount(count)})`,
              }))}
            />
          </svg>
        </MapPointer>
      )}
    </div>
  );
}
