import { useEffect, useMemo } from 'react';
import {
  corpusOfExercise,
  type Exercise,
  packExercise,
  unpackExercise,
} from '../../../formats/project/exercise.ts';
import { EXERCISE, LONGEST_PACKED } from '../../../formats/project/link.ts';
import { mendView } from '../../../formats/project/mend-settings.ts';
import { Refusal } from '../../../support/refusal.ts';
import { sampleNamed } from '../../state/corpus.ts';
import { useApp } from '../../state/store.ts';
import { leaveFor, refuse } from '../teaching/driver.ts';
import type { LessonPage } from '../teaching/lesson.ts';
import { copyLink } from '../teaching/lesson-links.ts';
import { Panel, turnTo } from '../teaching/panel.tsx';
import { editDraft, replaceDraft, startingViewOf, useDraft } from './draft.ts';

const AsTyped = ({ text }: { text: string }) => (
  <p className="as-typed" dir="auto">
    {text}
  </p>
);

function Questions({ introduction, questions }: Exercise) {
  return (
    <>
      {introduction && <AsTyped text={introduction} />}
      {questions.map(({ question, answer }, at) => (
        <section key={at} className="exercise stack">
          <h4>Question {at + 1}</h4>
          <AsTyped text={question} />
          {answer.trim() !== '' && (
            <details>
              <summary>Show the answer</summary>
              <AsTyped text={answer} />
            </details>
          )}
        </section>
      ))}
    </>
  );
}

function open(packed: string | undefined) {
  try {
    if (packed === undefined)
      throw new Refusal('This exercise was too long for a link. Ask for its file, and open that here.');
    const written = unpackExercise(packed);
    const problems: string[] = [];
    const exercise = { ...written, view: mendView(written.view, problems) };
    const page: LessonPage = {
      title: exercise.title,
      corpus:
        exercise.sample === undefined ? () => corpusOfExercise(exercise) : sampleNamed(exercise.sample).id,
      view: exercise.view,
      Body: () => <Questions {...exercise} />,
    };
    return { exercise, page, problems };
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

export default function ExercisePanel({ packed, visit }: { packed?: string; visit?: number }) {
  const opened = useMemo(() => open(packed), [packed]);
  const draft = useDraft((drafting) => drafting.draft);
  const isDraft = useMemo(() => packExercise(draft) === packed, [draft, packed]);
  useEffect(() => {
    if (opened instanceof Refusal) refuse('exercises', opened.message);
  }, [opened]);
  if (opened instanceof Refusal || packed === undefined) return null;

  const { exercise, page, problems } = opened;
  const place = { id: EXERCISE, exercise: packed };
  function edit() {
    if (!isDraft) replaceDraft(exercise);
    void leaveFor('exercises');
  }
  function startHere() {
    editDraft({ view: startingViewOf(useApp.getState().view) });
    void leaveFor('exercises');
  }
  return (
    <Panel
      title="Exercise"
      page={page}
      visit={String(visit)}
      note={problems.join(' ')}
      onCopy={packed.length <= LONGEST_PACKED ? () => copyLink(place, exercise.title) : undefined}
      onReset={() => turnTo(place)}
    >
      <div className="row wrap">
        <button type="button" onClick={edit}>
          {isDraft ? 'Edit' : 'Edit a copy'}
        </button>
        {isDraft && (
          <button type="button" onClick={startHere}>
            Make this the starting view
          </button>
        )}
      </div>
    </Panel>
  );
}
