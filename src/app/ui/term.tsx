import { type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { findTerms, type GlossaryEntry } from './glossary.ts';
import './term.css';

const EDGE = 8;

function Meaning({ id, entry, onDismiss }: { id: string; entry: GlossaryEntry; onDismiss(): void }) {
  const element = useRef<HTMLSpanElement>(null);

  useLayoutEffect(() => {
    const tip = element.current as HTMLElement;
    function place() {
      const term = (tip.parentElement as HTMLElement).getBoundingClientRect();
      const { offsetWidth: width, offsetHeight: height } = tip;
      tip.style.left = `${Math.max(EDGE, Math.min(term.left, innerWidth - width - EDGE))}px`;
      tip.style.top = `${term.bottom + height + EDGE > innerHeight ? term.top - height : term.bottom}px`;
    }
    tip.showPopover();
    place();
    addEventListener('scroll', place, true);
    return () => removeEventListener('scroll', place, true);
  }, []);

  // On the window, because a term that is only hovered gets no keys. Nothing else acts on this Escape.
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      onDismiss();
    }
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, [onDismiss]);

  return (
    <span ref={element} id={id} role="tooltip" popover="manual" className="meaning">
      <strong>{entry.term}</strong> {entry.meaning}
    </span>
  );
}

/** A word of ours that shows its meaning on hover and on focus. */
function Term({ entry, children }: { entry: GlossaryEntry; children: ReactNode }) {
  const id = useId();
  const [isShown, setShown] = useState(false);
  return (
    <span
      className="term"
      tabIndex={0}
      aria-describedby={isShown ? id : undefined}
      onPointerEnter={() => setShown(true)}
      onPointerLeave={({ currentTarget }) => setShown(isShown && currentTarget === document.activeElement)}
      onFocus={() => setShown(true)}
      onBlur={() => setShown(false)}
    >
      {children}
      {isShown && <Meaning id={id} entry={entry} onDismiss={() => setShown(false)} />}
    </span>
  );
}

/** Marks each term's first use in our own text. It takes focus, so keep it out of buttons and labels. */
export const withTerms = (text: string, seen = new Set<GlossaryEntry>()): ReactNode[] =>
  findTerms(text, seen).map(({ text: part, entry }) =>
    entry ? (
      <Term key={entry.term} entry={entry}>
        {part}
      </Term>
    ) : (
      part
    ),
  );
