import { setView, useApp } from '../state/store.ts';
import { locate, type Place, PLACES } from './places.ts';

const lastViewIn = new Map<Place, string>();

const openView = (tab: string) => setView({ tab, subject: undefined });

/** A place opens on the view in which it was left. */
export function openPlace(place: Place): void {
  const here = locate(useApp.getState().view.tab);
  lastViewIn.set(here.place, here.entry.id);
  openView(lastViewIn.get(place) ?? place.views[0].id);
}

export function Places() {
  const here = locate(useApp(({ view }) => view.tab));
  return (
    <nav className="places" aria-label="Places">
      {PLACES.map((place) => (
        <button
          key={place.label}
          type="button"
          title={place.purpose}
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
    <nav className="tabs" aria-label="Views">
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
  );
}
