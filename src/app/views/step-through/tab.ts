import type { Tab } from '../../shell/tabs.ts';
import { LatticeView } from './lattice-view.tsx';

export const tab: Tab = { id: 'lattice', label: 'Lattice', order: 10, View: LatticeView };
