import { create } from 'zustand';

const STORAGE_KEY = 'morphlattice.shortcuts';

function areStoredOff(): boolean {
  try {
    return localStorage.getItem(STORAGE_KEY) === 'off';
  } catch {
    return false;
  }
}

/** Single keys get in the way of speech input, so they can be switched off. */
export const useShortcutsOn = create(() => !areStoredOff());

export function switchShortcuts(isOn: boolean): void {
  useShortcutsOn.setState(isOn);
  try {
    localStorage.setItem(STORAGE_KEY, isOn ? 'on' : 'off');
  } catch {
    // The choice still holds until the page is closed.
  }
}

const TAKES_TEXT = 'textarea, select, input:not([type=range], [type=checkbox], [type=radio])';

function onKeyDown(event: KeyboardEvent) {
  const { key, target } = event;
  // AltGr, which some keyboards need for these signs, is reported as Ctrl and Alt.
  const isModified = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState('AltGraph');
  if (!useShortcutsOn.getState() || isModified || event.defaultPrevented) return;
  if (target instanceof Element && target.matches(TAKES_TEXT)) return;
  if (document.querySelector('dialog[open], .menu:popover-open')) return;
  const control = [...document.querySelectorAll<HTMLElement>('[aria-keyshortcuts]')].find(
    (each) => each.getAttribute('aria-keyshortcuts') === key && each.checkVisibility(),
  );
  if (!control) return;
  event.preventDefault();
  if (control instanceof HTMLInputElement) control.focus();
  else control.click();
}

/** A control gets a shortcut by having `aria-keyshortcuts`, which also tells screen readers of it. */
export const startShortcuts = (): void => addEventListener('keydown', onKeyDown);
