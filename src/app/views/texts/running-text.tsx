import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, memo, useEffect, useRef } from 'react';
import { inspect } from '../../state/actions.ts';
import { useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { subjectAt } from '../../ui/segmented.tsx';
import { Passage } from './passage.tsx';
import { text } from '../../features/concordance/text-queries.ts';

/** Passages are fetched in blocks of this many. */
const BLOCK = 10;
/** In pixels, until a passage has been drawn. */
const USUAL_HEIGHT = 96;

const StillPassage = memo(Passage);

function inspectWordAt(target: EventTarget) {
  const word = (target as Element).closest<HTMLElement>('[data-word]')?.dataset.word;
  if (word !== undefined) inspect(subjectAt(target, word));
}

/** The text is one stop for the Tab key. Within it, left and right go from word to word. */
function onKeyDown(event: KeyboardEvent<HTMLElement>) {
  const { key, currentTarget } = event;
  const target = event.target as HTMLElement;
  if ((key === 'Enter' || key === ' ') && target !== currentTarget) inspectWordAt(target);
  else if ((key === 'ArrowLeft' || key === 'ArrowRight') && !event.altKey && !event.metaKey) {
    const words = [...currentTarget.querySelectorAll<HTMLElement>('[data-word]')];
    const { top } = currentTarget.getBoundingClientRect();
    const isOnward = (key === 'ArrowRight') === (getComputedStyle(target).direction === 'ltr');
    const next =
      target === currentTarget
        ? words.find((word) => word.getBoundingClientRect().top >= top)
        : words[words.indexOf(target) + (isOnward ? 1 : -1)];
    next?.focus();
  } else return;
  event.preventDefault();
}

/** Shows `count` passages from `first` on, scrolled to `wanted`. */
export function RunningText({ first, count, wanted }: { first: number; count: number; wanted: number }) {
  const body = useRef<HTMLDivElement>(null);
  const current = useApp(({ view: { subject } }) => (subject?.kind === 'word' ? subject.text : undefined));
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing from it is passed to a memoised component
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => body.current,
    estimateSize: () => USUAL_HEIGHT,
    overscan: 2,
  });
  const items = virtualizer.getVirtualItems();
  const from = first + Math.max(0, Math.floor((items[0]?.index ?? 0) / BLOCK) - 1) * BLOCK;
  const to = first + (Math.floor((items.at(-1)?.index ?? 0) / BLOCK) + 2) * BLOCK;
  const { data, isStale } = useQuery(text.page, { from, to });
  // Once with estimated heights, and again when the passage has come and those around it have been measured.
  const hasWanted = data?.rows[wanted - data.from] !== undefined;
  const reached = useRef<number>(undefined);
  useEffect(() => {
    if (reached.current === wanted) return;
    virtualizer.scrollToIndex(wanted - first, { align: 'start' });
    reached.current = hasWanted ? wanted : undefined;
  }, [virtualizer, wanted, first, hasWanted]);

  return (
    <div
      ref={body}
      className="running-text"
      role="region"
      aria-label="Interlinear text. Left and right arrows go from word to word."
      aria-busy={isStale}
      tabIndex={0}
      onClick={({ target }) => inspectWordAt(target)}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const row = data?.rows[first + index - data.from];
          return (
            row && (
              <div key={index} ref={virtualizer.measureElement} data-index={index} style={{ top: start }}>
                <StillPassage row={row} current={current} />
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
