/** For when the panel that had the focus is gone. It waits for the page to be drawn without it. */
export function focusTabs(): void {
  requestAnimationFrame(() => {
    if (document.activeElement === document.body)
      document.querySelector<HTMLElement>('.tabs [aria-current="page"]')?.focus();
  });
}
