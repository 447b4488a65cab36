// The parts of the page that the shell sends the focus to. They belong to other layers, so they are found by selector.
export const LATTICE = '.drawing .node[tabindex="0"]';
export const PLAY = '[aria-keyshortcuts="p"]';
export const INSPECTOR = '.inspector';

const PATIENCE_MS = 20_000;

export const find = (selector: string) => document.querySelector<HTMLElement>(selector);

/** Acts on the element once the page has been redrawn with it, which may have to wait for a run. */
export function whenPresent(selector: string, act: (element: HTMLElement) => void): void {
  const deadline = performance.now() + PATIENCE_MS;
  requestAnimationFrame(function look(now) {
    const element = find(selector);
    if (element) act(element);
    else if (now < deadline) requestAnimationFrame(look);
  });
}
