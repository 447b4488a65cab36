import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { LessonPlace } from '../../../formats/project/link.ts';
import { report } from '../../state/messages.ts';
import { setView } from '../../state/store.ts';
import { leaveLesson, showPage } from './driver.ts';
import type { LessonPage } from './lesson.ts';
import './teaching.css';

/** Sets the page up afresh, even if it is the open one. */
export const turnTo = (place: LessonPlace): void => setView({ lesson: { ...place, visit: Date.now() } });

function Page({ page, note }: Pick<PanelProps, 'page' | 'note'>) {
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
      <h3 ref={heading} tabIndex={-1} dir="auto">
        {page.title}
      </h3>
      {note && (
        <p role="alert" className="note warn">
          {note}
        </p>
      )}
      {state === 'set' ? (
        <page.Body />
      ) : (
        <p className="muted">{state === 'failed' ? 'This page could not be set up.' : 'Loading…'}</p>
      )}
    </div>
  );
}

interface PanelProps {
  title: string;
  page: LessonPage;
  /** The page is set up again when this changes. */
  visit: string;
  /** What could not be used of the link. */
  note?: string | false;
  onCopy?(): void;
  onReset?(): void;
  /** The buttons under the page. */
  children?: ReactNode;
}

/** The frame of a lesson, the sandbox or an exercise. It takes the sidebar's place. */
export function Panel({ title, page, visit, note, onCopy, onReset, children }: PanelProps) {
  const [showsThresholds, setShowsThresholds] = useState(false);
  return (
    <aside className={showsThresholds ? 'lesson with-thresholds' : 'lesson'} aria-label="Lesson">
      <div className="lesson-head row">
        <h2 className="grow">{title}</h2>
        <button type="button" onClick={leaveLesson}>
          Leave
        </button>
      </div>
      <Page key={visit} page={page} note={note} />
      <div className="lesson-foot stack">
        {children}
        <div className="row wrap small">
          <label>
            <input
              type="checkbox"
              checked={showsThresholds}
              onChange={({ target }) => setShowsThresholds(target.checked)}
            />
            Method and thresholds
          </label>
          {onCopy && (
            <button type="button" className="link" onClick={onCopy}>
              Copy link
            </button>
          )}
          {onReset && (
            <button type="button" className="link" aria-label="Reset this page" onClick={onReset}>
              Reset
            </button>
          )}
        </div>
      </div>
    </aside>
  );
}
