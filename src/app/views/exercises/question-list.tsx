import type { Exercise } from '../../../formats/project/exercise.ts';
import { editDraft, useDraft } from '../../features/exercises/draft.ts';
import { tell } from '../../state/messages.ts';
import { Field } from './field.tsx';

const current = () => useDraft.getState().draft.questions;
const set = (questions: Exercise['questions']) => editDraft({ questions });

function remove(at: number): void {
  const removed = current()[at];
  set(current().toSpliced(at, 1));
  if (removed.question + removed.answer === '') return;
  const run = () => set(current().toSpliced(at, 0, removed));
  tell({ kind: 'note', text: `Question ${at + 1} is removed.`, action: { label: 'Put it back', run } });
}

export function QuestionList({ questions }: Pick<Exercise, 'questions'>) {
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
                onClick={() => remove(at)}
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
