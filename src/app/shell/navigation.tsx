import { lazy, Suspense, useState } from 'react';
import { setView, useApp } from '../state/store.ts';
import { locate, type Place, PLACES } from './places.ts';

const ShortcutsDialog = lazy(() => import('./shortcuts-dialog.tsx'));

const lastViewIn = new Map<Place, string>();

const openView = (tab: string) => setView({ tab, subject: undefined });

/** A place opens on the view in which it was left. */
function openPlace(place: Place): void {
  const here = locate(useApp.getState().view.tab);
  lastViewIn.set(here.place, here.entry.id);
  openView(lastViewIn.get(place) ?? place.views[0].id);
}

export function Places() {
  const here = locate(useApp(({ view }) => view.tab));
  return (
    <nav className="place-list" aria-label="Places">
      {PLACES.map((place, at) => (
        <button
          key={place.label}
          type="button"
          title={place.purpose}
          aria-keyshortcuts={String(at + 1)}
          aria-current={place === here.place}
          onClick={() => openPlace(place)}
        >
          {place.label}
        </button>
      ))}
    </nav>
  );
}

export function Views() {
  const here = locate(useApp(({ view }) => view.tab));
  return (
    <div className="tabs">
      <nav aria-label="Views">
        {here.place.views.map(({ id, label }) => (
          <button
            key={id}
            type="button"
            aria-current={id === here.entry.id && 'page'}
            onClick={() => openView(id)}
          >
            {label}
          </button>
        ))}
      </nav>
      <ShortcutsButton />
    </div>
  );
}

function ShortcutsButton() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className="link small show-shortcuts"
        aria-keyshortcuts="?"
        onClick={() => setOpen(true)}
      >
        Shortcuts
      </button>
      <Suspense>{isOpen && <ShortcutsDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
