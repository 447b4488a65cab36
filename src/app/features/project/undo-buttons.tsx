import { useApp } from '../../state/store.ts';
import { redo, undo, useUndo } from '../../state/undo.ts';

function UndoButton({
  verb,
  label,
  keys,
  onClick,
}: {
  verb: string;
  label?: string;
  keys: string;
  onClick(): void;
}) {
  return (
    <button
      type="button"
      className="quiet"
      aria-label={verb}
      title={label && `${verb} ${label} (${keys})`}
      disabled={label === undefined}
      onClick={onClick}
    >
      <svg
        width="16"
        height="16"
        viewBox="0 0 16 16"
        aria-hidden
        fill="none"
        stroke="currentColor"
        strokeWidth="1.6"
      >
        <path
          d="M6 2.5 2.5 6 6 9.5M2.5 6H10a3.75 3.75 0 0 1 0 7.5H6"
          transform={verb === 'Redo' ? 'matrix(-1 0 0 1 16 0)' : undefined}
        />
      </svg>
    </button>
  );
}

export function UndoButtons() {
  const { past, future } = useUndo();
  const isInLesson = useApp(({ view }) => view.lesson !== undefined);
  const labelOf = (steps: typeof past) => (isInLesson ? undefined : steps.at(-1)?.label);
  return (
    <span className="undo-buttons">
      <UndoButton verb="Undo" label={labelOf(past)} keys="Ctrl+Z" onClick={undo} />
      <UndoButton verb="Redo" label={labelOf(future)} keys="Ctrl+Shift+Z" onClick={redo} />
    </span>
  );
}
