import type { Exercise } from '../../../formats/project/exercise.ts';
import { editDraft } from '../../features/exercises/draft.ts';
import { Field } from './field.tsx';

export function QuestionList({ questions }: Pick<Exercise, 'questions'>) {
  const set = (changed: typeof questions) => editDraft({ questions: changed });
  return (
    <section className="stack">
      <h3>Questions</h3>
      <ol className="stack plain-list">
        {questions.map((each, at) => (
          <li key={at} className="card stack">
            <div className="exercise-pair">
              <Field
                label={`Question ${at + 1}`}
                rows={3}
                value={each.question}
                onChange={(question) => set(questions.with(at, { ...each, question }))}
              />
              <Field
                label={`Answer ${at + 1}`}
                rows={3}
                value={each.answer}
                onChange={(answer) => set(questions.with(at, { ...each, answer }))}
              />
            </div>
            <div className="row small">
              {at > 0 && (
                <button
                  type="button"
                  className="quiet"
                  aria-label={`Move up: question ${at + 1}`}
                  onClick={() => set(questions.toSpliced(at - 1, 2, each, questions[at - 1]))}
                >
                  Move up
                </button>
              )}
              <button
                type="button"
                className="quiet"
                aria-label={`Remove question ${at + 1}`}
                onClick={() => set(questions.toSpliced(at, 1))}
              >
                Remove
              </button>
            </div>
          </li>
        ))}
      </ol>
      <div className="row wrap">
        <button type="button" onClick={() => set([...questions, { question: '', answer: '' }])}>
          Add a question
        </button>
        <span className="small muted">Students can reveal each answer. Leave it empty to give none.</span>
      </div>
    </section>
  );
}
