import type { AffixSet } from '../../engine/run/summaries.ts';
import { showChain } from '../state/actions.ts';
import { IconButton } from './icon-button.tsx';

/** A small button that draws a paradigm or a slot in the lattice. `name` says which. */
export function ChainButton(chain: AffixSet & { name: string }) {
  return (
    <IconButton
      label={`${chain.name} in the lattice`}
      title="Draw it in the lattice"
      icon="M4.5 1h5v3.5h-5zM1 9.5h4.5V13H1zM8.5 9.5H13V13H8.5zM6 4.5l-2.8 5M8 4.5l2.8 5"
      onClick={() => showChain(chain)}
    />
  );
}
