/** Marks the settings from which a sweep started. */
export function StartMark({ x, y }: { x: number; y: number }) {
  return <path className="start-mark" d={`M${x} ${y - 6}l6 6-6 6-6-6z`} aria-hidden />;
}
