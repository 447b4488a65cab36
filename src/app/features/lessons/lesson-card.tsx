import { report, tell } from '../../state/messages.ts';
import { setView, useApp } from '../../state/store.ts';
import type { Lesson } from '../teaching/lesson.ts';
import '../teaching/teaching.css';

async function copyLink({ id, title }: Lesson) {
  const { href } = new URL(`#lesson=${id}`, location.href);
  try {
    await navigator.clipboard.writeText(href);
    tell({ kind: 'note', text: `Copied the link to “${title}”: ${href}` });
  } catch {
    tell({ kind: 'note', text: `The browser would not copy it, but the link to “${title}” is ${href}` });
  }
}

export function LessonCard({ lesson, number }: { lesson: Lesson; number?: number }) {
  const isOpen = useApp(({ view }) => view.lesson === lesson.id);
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
          onClick={() => setView({ lesson: lesson.id })}
        >
          Start
        </button>
        <button
          type="button"
          className="quiet"
          aria-label={`Copy link: ${lesson.title}`}
          onClick={() => copyLink(lesson).catch(report)}
        >
          Copy link
        </button>
      </div>
    </li>
  );
}
