import { lazy } from 'react';
import type { Tab } from '../../shell/tabs.ts';

export const tab: Tab = { id: 'text', label: 'Text', order: 45, View: lazy(() => import('./text-view.tsx')) };
