import { useEffect, useRef, useState } from 'react';
import { report, tell } from '../../state/messages.ts';
import { setView } from '../../state/store.ts';
import { leaveLesson, showPage } from '../teaching/driver.ts';
import type { Lesson, LessonPage } from '../teaching/lesson.ts';
import { LESSONS } from './lessons.ts';
import { SANDBOX } from './sandbox.tsx';
import '../teaching/teaching.css';

function Page({ page }: { page: LessonPage }) {
  const [state, setState] = useState<'setting' | 'set' | 'failed'>('setting');
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus();
    showPage(page).then(
      () => setState('set'),
      (error: unknown) => {
        report(error);
        setState('failed');
      },
    );
  }, [page]);
  return (
    <div className="lesson-body stack">
      <h3 ref={heading} tabIndex={-1}>
        {page.title}
      </h3>
      {state === 'set' ? (
        <page.Body />
      ) : (
        <p className="muted">{state === 'failed' ? 'This page could not be set up.' : 'Loading…'}</p>
      )}
    </div>
  );
}

function Pages({ lesson }: { lesson: Lesson }) {
  const [at, setAt] = useState(0);
  const [restarts, setRestarts] = useState(0);
  const [showsThresholds, setShowsThresholds] = useState(false);
  const number = LESSONS.indexOf(lesson) + 1;
  const isLast = at === lesson.pages.length - 1;
  const next = LESSONS.at(number) ?? SANDBOX;
  return (
    <aside className={showsThresholds ? 'lesson with-thresholds' : 'lesson'} aria-label="Lesson">
      <div className="lesson-head row">
        <h2 className="grow">{number > 0 ? `${number}. ${lesson.title}` : lesson.title}</h2>
        <button type="button" onClick={leaveLesson}>
          Leave
        </button>
      </div>
      <Page key={`${at} ${restarts}`} page={lesson.pages[at]} />
      <div className="lesson-foot stack">
        {number > 0 && (
          <div className="row">
            <button type="button" disabled={at === 0} onClick={() => setAt(at - 1)}>
              Previous
            </button>
            <span className="grow small muted">
              {at + 1} of {lesson.pages.length}
            </span>
            <button
              type="button"
              className="primary"
              onClick={() => (isLast ? setView({ lesson: next.id }) : setAt(at + 1))}
            >
              {!isLast ? 'Next' : next === SANDBOX ? 'To the sandbox' : 'Next lesson'}
            </button>
          </div>
        )}
        <div className="row small">
          <label className="grow">
            <input
              type="checkbox"
              checked={showsThresholds}
              onChange={({ target }) => setShowsThresholds(target.checked)}
            />
            Method and thresholds
          </label>
          {number > 0 && (
            <button type="button" className="link" onClick={() => setRestarts(restarts + 1)}>
              Reset this page
            </button>
          )}
        </div>
      </div>
    </aside>
  );
}

/** Stays beside the explorer's own views while a lesson drives them. */
export function LessonPanel({ id }: { id: string }) {
  const lesson = [...LESSONS, SANDBOX].find((each) => each.id === id);
  useEffect(() => {
    if (lesson) return;
    setView({ lesson: undefined, tab: 'learn' });
    tell({ kind: 'error', text: `There is no lesson “${id}”. Choose one from the list.` });
  }, [lesson, id]);
  return lesson && <Pages key={id} lesson={lesson} />;
}
