import { lazy } from 'react';
import type { Tab } from '../../shell/tabs.ts';

export const tab: Tab = {
  id: 'words',
  label: 'Words',
  order: 40,
  View: lazy(() => import('./words-view.tsx')),
};
