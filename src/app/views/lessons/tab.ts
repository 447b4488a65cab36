import { lazy } from 'react';
import type { Tab } from '../../shell/tabs.ts';

export const tab: Tab = {
  id: 'learn',
  label: 'Learn',
  order: 90,
  View: lazy(async () => ({ default: (await import('./lessons-view.tsx')).LearnView })),
};
