import { useApp } from '../../state/store.ts';
import { directionOf } from '../../ui/pieces.ts';

/** Whether letters that a method lists from the stem outwards run leftwards on the page. */
export function useMirrored(letters: string[]): boolean {
  const isPrefixing = useApp(({ view }) => view.side === 'prefix');
  return isPrefixing !== (directionOf(letters.join('')) === 'rtl');
}
