import { setView, useApp } from '../../state/store.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { copyLink, startOf } from '../teaching/lesson-links.ts';
import '../teaching/teaching.css';

export function LessonCard({ lesson, number }: { lesson: Lesson; number?: number }) {
  const isOpen = useApp(({ view }) => view.lesson?.id === lesson.id);
  return (
    <li className="card stack">
      <h3>
        {number && <span className="accent">{number}. </span>}
        {lesson.title}
      </h3>
      <p className="grow muted">{lesson.summary}</p>
      <div className="row">
        <button
          type="button"
          aria-label={`Start: ${lesson.title}`}
          disabled={isOpen}
          onClick={() => setView({ lesson: startOf(lesson) })}
        >
          Start
        </button>
        <button
          type="button"
          className="quiet"
          aria-label={`Copy link: ${lesson.title}`}
          onClick={() => copyLink(startOf(lesson), lesson.title)}
        >
          Copy link
        </button>
      </div>
    </li>
  );
}
