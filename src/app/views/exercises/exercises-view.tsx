import { BLANK, editDraft, replaceDraft, useDraft } from '../../features/exercises/draft.ts';
import { openExerciseFile } from '../../features/exercises/open-exercise.ts';
import { report } from '../../state/messages.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { EXAMPLE } from './example.ts';
import { Field } from './field.tsx';
import { HandOut } from './hand-out.tsx';
import { QuestionList } from './question-list.tsx';
import { StartingPoint } from './starting-point.tsx';
import './exercises.css';

export default function ExercisesView() {
  const { draft, replaced, isUnsaved } = useDraft();
  return (
    <>
      <div className="page learn exercises">
        <section className="stack">
          <p>
            Write an exercise, and hand it to a class as a link or a file. Students see your questions beside
            the explorer, set as you chose. Your draft is kept in this browser.
          </p>
          <div className="row wrap">
            <FileButton
              label="Open an exercise file…"
              name="Exercise file"
              onFile={(file) => void openExerciseFile(file).catch(report)}
            />
            <button type="button" onClick={() => replaceDraft(EXAMPLE)}>
              Start from an example
            </button>
            <button type="button" onClick={() => replaceDraft(BLANK)}>
              Start afresh
            </button>
            {replaced && (
              <button type="button" className="link" onClick={() => replaceDraft(replaced)}>
                Bring back “<bdi>{replaced.title || 'Untitled'}</bdi>”
              </button>
            )}
          </div>
          {isUnsaved && (
            <p role="alert" className="note warn">
              This browser could not save the draft. Download it to keep it.
            </p>
          )}
          <Field label="Title" value={draft.title} onChange={(title) => editDraft({ title })} />
          <Field
            label="Introduction"
            rows={2}
            value={draft.introduction}
            onChange={(introduction) => editDraft({ introduction })}
          />
        </section>
        <StartingPoint {...draft} />
        <QuestionList questions={draft.questions} />
      </div>
      <HandOut draft={draft} />
    </>
  );
}
