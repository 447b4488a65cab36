import { useEffect, useRef } from 'react';
import { goToStep, usePlace } from '../search-path/use-place.ts';
import { useApp } from '../../state/store.ts';
import { focusTabs } from './focus-tabs.ts';
import { stopPresenting } from './presenting.ts';
import './presenter.css';

/** Clickers send the page keys, or arrows. */
const MOVES = new Map([
  ['ArrowRight', 1],
  ['ArrowDown', 1],
  ['PageDown', 1],
  ['ArrowLeft', -1],
  ['ArrowUp', -1],
  ['PageUp', -1],
  ['Home', -Infinity],
  ['End', Infinity],
]);

/** The keys and the way out of presentation mode. */
export function Presenter() {
  const { trace, steps, step } = usePlace();
  const isOnLattice = useApp(({ view }) => view.tab === 'lattice');
  const leave = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Escape') return stopPresenting();
      const move = MOVES.get(event.key);
      if (steps.length === 0 || move === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      event.stopPropagation();
      const from = useApp.getState().view.step ?? step;
      goToStep(Math.max(0, Math.min(steps.length - 1, from + move)), trace);
    }
    document.addEventListener('keydown', onKeyDown, true);
    return () => document.removeEventListener('keydown', onKeyDown, true);
  }, [trace, steps.length, step]);

  useEffect(() => {
    // In full screen the browser keeps Escape for itself.
    const onChange = () => document.fullscreenElement ?? stopPresenting();
    document.addEventListener('fullscreenchange', onChange);
    leave.current?.focus();
    return () => {
      document.removeEventListener('fullscreenchange', onChange);
      focusTabs();
    };
  }, []);

  useEffect(() => {
    if (!isOnLattice) stopPresenting();
  }, [isOnLattice]);

  return (
    <div className="presenter row small">
      <h1 className="visually-hidden">Morphlattice</h1>
      <span className="muted grow">{steps.length > 0 && '← and → step through the path.'}</span>
      <button ref={leave} type="button" className="quiet" onClick={stopPresenting}>
        Stop presenting (Esc)
      </button>
    </div>
  );
}
