import { report, tell } from '../../state/messages.ts';
import { setView, useApp } from '../../state/store.ts';
import { GLOSSARY } from '../../ui/glossary.ts';
import type { Lesson } from '../../features/teaching/lesson.ts';
import { LESSONS } from '../../features/lessons/lessons.ts';
import { startPresenting } from '../../features/teaching/presenting.ts';
import { SANDBOX } from '../../features/lessons/sandbox.tsx';
import '../../features/teaching/teaching.css';

async function copyLink({ id, title }: Lesson) {
  const { href } = new URL(`#lesson=${id}`, location.href);
  try {
    await navigator.clipboard.writeText(href);
    tell({ kind: 'note', text: `Copied the link to “${title}”: ${href}` });
  } catch {
    tell({ kind: 'note', text: `The browser would not copy it, but the link to “${title}” is ${href}` });
  }
}

function LessonCard({ lesson, number }: { lesson: Lesson; number?: number }) {
  const isOpen = useApp(({ view }) => view.lesson === lesson.id);
  return (
    <li className="card stack">
      <h4>
        {number && <span className="accent">{number}. </span>}
        {lesson.title}
      </h4>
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

export function LearnView() {
  return (
    <div className="page learn">
      <section className="stack">
        <h3>Lessons</h3>
        <p>
          Each takes a few minutes, and uses the explorer itself. Nothing done in a lesson is saved, and your
          own corpus and work come back when you leave. To hand one to a class, copy its link.
        </p>
        <ul className="lesson-cards plain-list">
          {LESSONS.map((lesson, at) => (
            <LessonCard key={lesson.id} lesson={lesson} number={at + 1} />
          ))}
          <LessonCard lesson={SANDBOX} />
        </ul>
      </section>
      <section className="stack">
        <h3>On a projector</h3>
        <p className="row wrap">
          <button type="button" onClick={startPresenting}>
            Present the lattice
          </button>
          Arrow keys or a clicker step through the search. Escape leaves.
        </p>
      </section>
      <section className="stack">
        <h3>Glossary</h3>
        <dl className="glossary">
          {GLOSSARY.map(({ term, meaning }) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </section>
    </div>
  );
}
