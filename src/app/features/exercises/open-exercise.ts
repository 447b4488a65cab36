import {
  type Exercise,
  MOST_BYTES,
  packExercise,
  readExercise,
  TOO_LARGE,
} from '../../../formats/project/exercise.ts';
import { EXERCISE, type LessonPlace } from '../../../formats/project/link.ts';
import { Refusal } from '../../../support/refusal.ts';
import { turnTo } from '../teaching/panel.tsx';

export const placeOf = (exercise: Exercise): LessonPlace => ({
  id: EXERCISE,
  exercise: packExercise(exercise),
});

export async function openExerciseFile(file: File): Promise<void> {
  if (file.size > MOST_BYTES) throw new Refusal(`${file.name} is too large. ${TOO_LARGE}`);
  turnTo(placeOf(readExercise(await file.text(), file.name)));
}
