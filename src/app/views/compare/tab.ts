import { lazy } from 'react';
import type { Tab } from '../../shell/tabs.ts';

export const tab: Tab = {
  id: 'compare',
  label: 'Compare',
  order: 60,
  View: lazy(() => import('./compare-view.tsx')),
};
