import { lazy } from 'react';
import type { Tab } from '../../shell/tabs.ts';

export const tab: Tab = {
  id: 'evaluate',
  label: 'Evaluate',
  order: 70,
  View: lazy(() => import('./score-view.tsx')),
};
