import { lazy, useEffect } from 'react';
import { EXERCISE } from '../../../formats/project/link.ts';
import { plural } from '../../../support/text.ts';
import type { View } from '../../state/store.ts';
import { refuse } from '../teaching/driver.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { copyLink, startOf } from '../teaching/lesson-links.ts';
import { Panel, turnTo } from '../teaching/panel.tsx';
import { LESSONS } from './lessons.ts';
import { SANDBOX } from './sandbox.tsx';

const ExercisePanel = lazy(() => import('../exercises/exercise-panel.tsx'));

type Place = NonNullable<View['lesson']>;

function Pages({ lesson, place }: { lesson: Lesson; place: Place }) {
  const { id, title, pages } = lesson;
  const isMissing = (place.page ?? 0) >= pages.length;
  const at = isMissing ? 0 : (place.page ?? 0);
  const number = LESSONS.indexOf(lesson) + 1;
  const isLast = at === pages.length - 1;
  const next = LESSONS.at(number) ?? SANDBOX;
  return (
    <Panel
      title={number > 0 ? `${number}. ${title}` : title}
      page={pages[at]}
      visit={`${at} ${place.visit}`}
      note={isMissing && `This lesson has only ${plural(pages.length, 'page')}, so here is the first.`}
      onCopy={() => copyLink(place, pages[at].title)}
      onReset={number > 0 ? () => turnTo({ id, page: at }) : undefined}
    >
      {number > 0 && (
        <div className="row">
          <button type="button" disabled={at === 0} onClick={() => turnTo({ id, page: at - 1 })}>
            Previous
          </button>
          <span className="grow small muted">
            {at + 1} of {pages.length}
          </span>
          <button
            type="button"
            className="primary"
            onClick={() => turnTo(isLast ? startOf(next) : { id, page: at + 1 })}
          >
            {!isLast ? 'Next' : next === SANDBOX ? 'To the sandbox' : 'Next lesson'}
          </button>
        </div>
      )}
    </Panel>
  );
}

/** Stays beside the explorer's own views while a lesson drives them. */
export function LessonPanel({ place }: { place: Place }) {
  const { id } = place;
  const lesson = [...LESSONS, SANDBOX].find((each) => each.id === id);
  useEffect(() => {
    if (lesson || id === EXERCISE) return;
    refuse('learn', `There is no lesson “${id}”. Choose one from the list.`);
  }, [lesson, id]);
  if (id === EXERCISE) return <ExercisePanel packed={place.exercise} visit={place.visit} />;
  return lesson && <Pages key={id} lesson={lesson} place={place} />;
}
