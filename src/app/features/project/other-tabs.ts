import { useSaving } from '../../state/held-projects.ts';

const channel = new BroadcastChannel('morphlattice projects');

const countChange = () => useSaving.setState(({ changes }) => ({ changes: changes + 1 }));

/** Says that a stored project was written, renamed or deleted. Only a write has a revision. */
export function announce(id: string, revision = 0): void {
  countChange();
  channel.postMessage({ id, revision });
}

export function onOtherTab(listener: (id: string, revision: number) => void): void {
  channel.onmessage = ({ data: { id, revision } }: MessageEvent<{ id: string; revision: number }>) => {
    countChange();
    listener(id, revision);
  };
}
