import type { AffixSet } from '../../engine/run/summaries.ts';
import { showChain } from '../state/actions.ts';

/** A small button that draws a paradigm or a slot in the lattice. `name` says which. */
export function ChainButton(chain: AffixSet & { name: string }) {
  return (
    <button
      type="button"
      className="quiet"
      aria-label={`${chain.name} in the lattice`}
      title="Draw it in the lattice"
      onClick={() => showChain(chain)}
    >
      <svg
        width="14"
        height="14"
        viewBox="0 0 14 14"
        aria-hidden
        fill="none"
        stroke="currentColor"
        strokeWidth="1.2"
      >
        <path d="M4.5 1h5v3.5h-5zM1 9.5h4.5V13H1zM8.5 9.5H13V13H8.5zM6 4.5l-2.8 5M8 4.5l2.8 5" />
      </svg>
    </button>
  );
}
