import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';

/** True for the moment in which a figure is copied. A figure then draws all its detail, and no controls. */
export const useIsExporting = create(() => false);

/** Nothing is painted in between, so the user sees neither the light theme nor the parts that only a file has. */
export function whileExporting<T>(copy: () => T): T {
  const show = (isExporting: boolean) => {
    document.documentElement.classList.toggle('exporting', isExporting);
    flushSync(() => useIsExporting.setState(isExporting));
  };
  show(true);
  try {
    return copy();
  } finally {
    show(false);
  }
}

/** The legend of an exported figure, which lays the entries out under it. Each sign is drawn about the origin. */
export function FigureKey({ entries }: { entries: { sign: ReactNode; label: string }[] }) {
  if (!useIsExporting()) return null;
  return (
    <g data-figure-key>
      {entries.map(({ sign, label }) => (
        <g key={label} data-label={label}>
          {sign}
        </g>
      ))}
    </g>
  );
}
