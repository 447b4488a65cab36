import { lazy } from 'react';
import type { Tab } from '../../shell/tabs.ts';
import { recordRuns } from '../../features/scoring/history.ts';

export const tab: Tab = {
  id: 'tune',
  label: 'Tune',
  order: 80,
  View: lazy(() => import('./sweep-view.tsx')),
};

// The history must hold the runs made before this view is first opened.
recordRuns();
