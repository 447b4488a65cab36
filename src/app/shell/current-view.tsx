import { type ComponentType, useEffect, useState } from 'react';
import { useApp } from '../state/store.ts';
import type { ViewEntry } from './places.ts';

const loaded = new Map<string, ComponentType>();

/**
 * Loads a view's code while its corpus opens. React's `lazy` would begin only after that, and would then keep the
 * placeholder up for 300 ms however soon the code came.
 */
export function CurrentView({ entry: { id, load } }: { entry: ViewEntry }) {
  const isReady = useApp(({ revision }) => revision > 0);
  const [{ View, error }, setCode] = useState<{ View?: ComponentType; error?: Error }>({
    View: loaded.get(id),
  });
  useEffect(() => {
    if (View) return;
    load().then(
      (file) => setCode({ View: loaded.set(id, file.default).get(id) }),
      (error: Error) => setCode({ error }),
    );
  }, [View, id, load]);
  if (error) throw error;
  return isReady && View ? <View /> : <p className="empty">Working…</p>;
}
