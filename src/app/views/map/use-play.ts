import { useEffect, useState } from 'react';
import type * as MapQueries from '../../../engine/queries/map.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';

const queries = queriesOf<typeof MapQueries>('map');

const FRAME_MS = 1700;
/** Few paths reach the high levels, so those go by faster. */
const levelMs = (level: number) => Math.max(200, FRAME_MS / level ** 0.8);

/** The search as it runs, frame by frame. After the last frame, and before the first Play, the map is whole. */
export function usePlay(map: MapQueries.RunMap | undefined) {
  const [wanted, setWanted] = useState<number>();
  const [wantsToPlay, setPlaying] = useState(false);
  const count = map?.frames.length ?? 0;
  const at = Math.min(wanted ?? count, count);
  const {
    data: frame,
    input,
    isStale,
  } = useQuery(queries.frame, map && at < count ? { side: map.source.side, at } : null);
  const isPlaying = wantsToPlay && at < count;
  const level = map?.frames[at]?.level;

  useEffect(() => {
    if (!isPlaying || isStale) return;
    const timer = setTimeout(
      () => setWanted(at + 1 < count ? at + 1 : undefined),
      level ? levelMs(level) : FRAME_MS,
    );
    return () => clearTimeout(timer);
  }, [isPlaying, isStale, at, count, level]);

  return {
    at,
    count,
    frame,
    name: frame && input && map?.frames[input.at]?.name,
    isPlaying,
    toggle() {
      if (at === count) setWanted(0);
      setPlaying(!isPlaying);
    },
    goTo(next: number) {
      setPlaying(false);
      setWanted(next < count ? next : undefined);
    },
  };
}
