import type { ComponentType } from 'react';

/** A folder of `app/` becomes a tab by exporting one of these as `tab` from its `tab.ts`. */
export interface Tab {
  /** Appears in links. */
  id: string;
  label: string;
  order: number;
  /** `lazy(() => import(…))`, unless it is on the first screen. */
  View: ComponentType;
}

export const TABS = Object.values(
  import.meta.glob<Tab>('../views/*/tab.ts', { eager: true, import: 'tab' }),
).sort((a, b) => a.order - b.order);
