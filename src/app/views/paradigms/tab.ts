import { lazy } from 'react';
import type { Tab } from '../../shell/tabs.ts';

export const tab: Tab = {
  id: 'paradigms',
  label: 'Paradigms',
  order: 30,
  View: lazy(() => import('./paradigms-view.tsx')),
};
