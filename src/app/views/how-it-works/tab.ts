import { lazy } from 'react';
import type { Tab } from '../../shell/tabs.ts';

export const tab: Tab = {
  id: 'method',
  label: 'Method',
  order: 50,
  View: lazy(() => import('./method-view.tsx')),
};
