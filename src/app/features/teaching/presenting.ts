import { create } from 'zustand';
import { setView } from '../../state/store.ts';

export const usePresenting = create(() => false);

export function startPresenting(): void {
  setView({ tab: 'lattice', subject: undefined });
  usePresenting.setState(true);
  // Where the whole screen is refused, the window will do.
  document.documentElement.requestFullscreen?.().catch(() => undefined);
}

export function stopPresenting(): void {
  usePresenting.setState(false);
  if (document.fullscreenElement) void document.exitFullscreen();
}
