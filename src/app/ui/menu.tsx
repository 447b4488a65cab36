import { type ReactNode, useId, useRef, useState } from 'react';
import './menu.css';

/** In pixels. With less room than this under its button, the panel opens above it. */
const LEAST_ROOM = 240;

interface Props {
  label: ReactNode;
  /** The button's name, where the label does not say what it is for. */
  title?: string;
  /** Which edge of the button the panel lines up with. */
  align?: 'start' | 'end';
  /** Drawn only while open. A click on a `.menu-item` closes it. */
  children: ReactNode;
}

/** A button with a panel under it. The browser's popover gives it Escape, outside clicks and focus order. */
export function Menu({ label, title, align = 'start', children }: Props) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [anchor, setAnchor] = useState<DOMRect>();
  // The panel lines up with its button as far as the window has room.
  const within = (offset: number) => `min(${offset}px, max(0.5rem, 100vw - 22.5rem))`;
  const place = anchor && {
    ...(innerHeight - anchor.bottom < Math.min(LEAST_ROOM, anchor.top)
      ? { bottom: innerHeight - anchor.top + 4, maxHeight: `calc(${anchor.top}px - 1.5rem)` }
      : { top: anchor.bottom + 4, maxHeight: `calc(100dvh - ${anchor.bottom}px - 1.5rem)` }),
    ...(align === 'start' ? { left: within(anchor.left) } : { right: within(innerWidth - anchor.right) }),
  };
  return (
    <>
      <button ref={button} type="button" className="menu-button row" title={title} popoverTarget={id}>
        <span className="clip">{label}</span>
      </button>
      <div
        id={id}
        popover="auto"
        className="menu"
        style={place}
        onBeforeToggle={({ newState, target, currentTarget }) => {
          if (target === currentTarget)
            setAnchor(newState === 'open' ? button.current?.getBoundingClientRect() : undefined);
        }}
        onClick={({ target, currentTarget }) =>
          (target as Element).closest('.menu-item') && currentTarget.hidePopover()
        }
      >
        {anchor && children}
      </div>
    </>
  );
}
