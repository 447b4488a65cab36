/** `−2`, `+1` or `stem`. */
export const slotName = (position: number): string =>
  position === 0 ? 'stem' : position < 0 ? `−${-position}` : `+${position}`;
