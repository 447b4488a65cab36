import { type ReactNode, useEffect, useId, useRef } from 'react';

/** A titled list over the page. Closing it hands the focus back. */
export function Modal({ title, onClose, children }: { title: string; onClose(): void; children: ReactNode }) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="list-dialog" aria-labelledby={id} onClose={onClose}>
      <div className="stack">
        <form method="dialog" className="row">
          <h2 id={id} className="grow">
            {title}
          </h2>
          <button>Close</button>
        </form>
        {children}
      </div>
    </dialog>
  );
}
