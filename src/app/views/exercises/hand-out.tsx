import { useDeferredValue, useMemo } from 'react';
import {
  type Exercise,
  EXERCISE_EXTENSION,
  faultOf,
  writeExercise,
} from '../../../formats/project/exercise.ts';
import { LONGEST_PACKED } from '../../../formats/project/link.ts';
import { formatCount } from '../../../support/text.ts';
import { placeOf } from '../../features/exercises/open-exercise.ts';
import { copyLink, linkTo } from '../../features/teaching/lesson-links.ts';
import { turnTo } from '../../features/teaching/panel.tsx';
import { download } from '../../ui/download.ts';

/** Some mail programs and course sites cut a longer link. */
const SAFE_LINK = 2000;

function save(exercise: Exercise): void {
  const name =
    exercise.title
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
      .trim()
      .slice(0, 60) || 'Exercise';
  download(
    new Blob([writeExercise(exercise)], { type: 'application/octet-stream' }),
    name + EXERCISE_EXTENSION,
  );
}

function assess(draft: Exercise) {
  const fault = faultOf(draft);
  if (fault) return { isReady: false, hasLink: false, remark: fault };
  const place = placeOf(draft);
  if ((place.exercise?.length ?? 0) > LONGEST_PACKED)
    return {
      isReady: true,
      hasLink: false,
      remark: 'It is too long for a link. Download it, and hand out the file.',
    };
  const { length } = linkTo(place);
  const caution = length > SAFE_LINK ? ' Some mail programs cut so long a link, so the file is safer.' : '';
  const remark = `The link holds the whole exercise, in ${formatCount(length)} characters.${caution}`;
  return { isReady: true, hasLink: true, remark };
}

export function HandOut({ draft }: { draft: Exercise }) {
  // Packing a long list of words should not hold up typing.
  const settled = useDeferredValue(draft);
  const { isReady, hasLink, remark } = useMemo(() => assess(settled), [settled]);
  return (
    <section className="hand-out row wrap" aria-label="Hand it out">
      <button type="button" className="primary" disabled={!isReady} onClick={() => turnTo(placeOf(draft))}>
        Try it
      </button>
      <button type="button" disabled={!hasLink} onClick={() => copyLink(placeOf(draft), draft.title)}>
        Copy link
      </button>
      <button type="button" disabled={!isReady} onClick={() => save(draft)}>
        Download
      </button>
      <p className="small muted">{remark}</p>
    </section>
  );
}
