import { useApp } from '../../state/store.ts';
import { KnownWords } from './known-words.tsx';
import { LastChange } from './last-change.tsx';
import { Queue } from './queue.tsx';

/** The sidebar's part for decisions. Away from the grammar it only says what the last one changed. */
export default function TeachingPanel({ hasQueue }: { hasQueue: boolean }) {
  const project = useApp(({ project }) => project?.id);
  return (
    <>
      {hasQueue && <Queue key={project} />}
      <LastChange />
      {hasQueue && <KnownWords />}
    </>
  );
}
