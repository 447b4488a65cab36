import { useEffect, useId, useRef, useState } from 'react';
import { PROJECT_EXTENSION } from '../../../formats/project/project-file.ts';
import { EXERCISE_EXTENSION } from '../../../formats/project/exercise.ts';
import { prepareDraft } from '../early-sketch/draft.ts';
import { startEarlySketch } from '../early-sketch/early-sketch.ts';
import { openExerciseFile } from '../exercises/open-exercise.ts';
import { openProjectFile } from '../project/projects.ts';
import { report } from '../../state/messages.ts';
import { FileChooser } from './file-chooser.tsx';
import { useImporting } from './importing.ts';
import { ImportReview } from './import-review.tsx';
import { prepareReader } from './use-reading.ts';
import './import.css';

/** Nothing here touches the open corpus until the user commits. */
export default function ImportDialog({ files: dropped, onClose }: { files: File[]; onClose(): void }) {
  const [files, setFiles] = useState(dropped);
  const dialog = useRef<HTMLDialogElement>(null);
  const title = useId();
  const isAdding = useImporting((importing) => importing.isAdding);
  useEffect(() => prepareReader(), []);
  useEffect(() => {
    startEarlySketch();
    return prepareDraft();
  }, []);
  useEffect(() => dialog.current?.showModal(), []);
  // The control that had the focus goes with the previous screen.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [files]);
  const close = () => dialog.current?.close();

  // A project or an exercise needs no review.
  const isWhole = ({ name }: File) => name.endsWith(PROJECT_EXTENSION) || name.endsWith(EXERCISE_EXTENSION);
  const project = files.length === 1 && isWhole(files[0]) ? files[0] : undefined;
  useEffect(() => {
    if (!project) return;
    onClose();
    (project.name.endsWith(EXERCISE_EXTENSION) ? openExerciseFile : openProjectFile)(project).catch(report);
  }, [project, onClose]);
  if (project) return null;

  return (
    <dialog
      ref={dialog}
      className={files.length > 0 ? 'import reviewing' : 'import'}
      aria-labelledby={title}
      onClose={onClose}
    >
      <h2 id={title} ref={heading} tabIndex={-1}>
        {files.length > 0 ? 'Check how it was read' : isAdding ? 'Add texts' : 'Open your corpus'}
      </h2>
      {files.length > 0 ? (
        <ImportReview files={files} onBack={() => setFiles([])} onClose={close} />
      ) : (
        <FileChooser onChoose={setFiles} onClose={close} />
      )}
    </dialog>
  );
}
