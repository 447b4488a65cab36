import type { MouseEvent } from 'react';
import { useStanding } from '../features/search-path/use-place.ts';
import { useApp } from '../state/store.ts';
import { find, INSPECTOR, LATTICE, PLAY } from './targets.ts';

interface Props {
  /** A selector. Where nothing matches, the link leads to the view. */
  to: string;
  shortcut?: string;
  className?: string;
  children: string;
}

/** Moves the focus itself, since the address's fragment holds the state of the view. */
export function SkipLink({ to, shortcut, className, children }: Props) {
  function onClick(event: MouseEvent) {
    event.preventDefault();
    const target = find(to) ?? find('#view');
    target?.focus();
    // On a phone a pane is taller than the screen, and is read from its top.
    if (target?.matches('main, aside')) target.scrollIntoView();
  }
  return (
    <a
      href={to.startsWith('#') ? to : '#view'}
      className={className}
      aria-keyshortcuts={shortcut}
      onClick={onClick}
    >
      {children}
    </a>
  );
}

export function SkipLinks() {
  const isOnLattice = useApp(({ view }) => view.tab === 'lattice');
  const isAsked = useApp(({ view }) => view.subject !== undefined);
  const isStanding = useStanding(({ on, isClosed }) => on !== undefined && !isClosed);
  return (
    <nav className="skip-links" aria-label="Skip links">
      <SkipLink to={isOnLattice ? LATTICE : '#view'} shortcut="v">
        {isOnLattice ? 'Skip to the lattice' : 'Skip to the view'}
      </SkipLink>
      {isOnLattice && <SkipLink to={PLAY}>Skip to Play</SkipLink>}
      <SkipLink to="#settings" shortcut="s">
        Skip to the settings
      </SkipLink>
      {(isAsked || isStanding) && (
        <SkipLink to={INSPECTOR} shortcut="i">
          Skip to the inspector
        </SkipLink>
      )}
    </nav>
  );
}
