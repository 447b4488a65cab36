import { lazy } from 'react';
import type { Tab } from '../../shell/tabs.ts';

export const tab: Tab = {
  id: 'paths',
  label: 'Paths',
  order: 20,
  View: lazy(() => import('./paths-view.tsx')),
};
