import { LessonCard } from '../../features/lessons/lesson-card.tsx';
import { LESSONS } from '../../features/lessons/lessons.ts';
import { startPresenting } from '../../features/teaching/presenting.ts';
import { GLOSSARY } from '../../ui/glossary.ts';

export default function LessonsView() {
  return (
    <div className="page learn">
      <section className="stack">
        <p>
          Each takes a few minutes, and uses the explorer itself. Nothing done in a lesson is saved, and your
          own corpus and work come back when you leave. To hand one to a class, copy its link, or the link of
          any of its pages.
        </p>
        <ul className="lesson-cards plain-list">
          {LESSONS.map((lesson, at) => (
            <LessonCard key={lesson.id} lesson={lesson} number={at + 1} />
          ))}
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
