import { type ReactNode, useState } from 'react';
import { useApp } from '../../state/store.ts';
import { Modal } from '../../ui/modal.tsx';
import { deleteProject, downloadListed, openListed, renameProject } from './projects.ts';
import { describe, type Listed, useProjects } from './use-projects.ts';

interface RowProps {
  project: Listed;
  attempt(action: Promise<unknown>): void;
  onOpened(): void;
}

function ProjectRow({ project, attempt, onOpened }: RowProps) {
  const { id, name } = project;
  const isOpen = useApp((state) => state.project?.id === id);
  const [asking, setAsking] = useState<'name' | 'delete' | 'done'>();
  const button = (label: string, onClick: () => void, autoFocus = false): ReactNode => (
    <button type="button" aria-label={`${label} ${name}`} {...{ onClick, autoFocus }}>
      {label}
    </button>
  );

  if (asking === 'name') {
    const rename = (form: FormData) => {
      attempt(renameProject(id, String(form.get('name')).trim() || name));
      setAsking('done');
    };
    return (
      <form action={rename} className="row">
        <input
          name="name"
          className="grow"
          dir="auto"
          aria-label="Project name"
          defaultValue={name}
          autoFocus
        />
        <button className="primary">Rename</button>
        <button type="button" onClick={() => setAsking('done')}>
          Cancel
        </button>
      </form>
    );
  }
  if (asking === 'delete') {
    return (
      <div key="delete" className="row">
        <p className="grow warn">
          Delete <bdi>“{name}”</bdi>, with its corpus and decisions? This cannot be undone.
        </p>
        <button type="button" onClick={() => attempt(deleteProject(id))}>
          Delete for good
        </button>
        {button('Keep', () => setAsking('done'), true)}
      </div>
    );
  }
  return (
    <div className="row">
      <p className="grow listed-project">
        <strong className="clip">
          <bdi>{name}</bdi>
        </strong>
        <span className="small muted">{describe(project)}</span>
      </p>
      {isOpen ? (
        <span className="chip accent">open now</span>
      ) : (
        button('Open', () => attempt(openListed(project).then(onOpened)))
      )}
      {button('Rename', () => setAsking('name'), asking === 'done')}
      {button('Download', () => attempt(downloadListed(id)))}
      {button('Delete', () => setAsking('delete'))}
    </div>
  );
}

export default function ProjectsDialog({ onClose }: { onClose(): void }) {
  const projects = useProjects();
  // The page's own messages are behind the dialog.
  const [problem, setProblem] = useState<string>();
  const attempt = (action: Promise<unknown>) =>
    void action.then(
      () => setProblem(undefined),
      (error: Error) => setProblem(error.message),
    );
  return (
    <Modal title="Your projects" onClose={onClose}>
      <p className="muted">
        {projects?.length === 0
          ? 'None yet. One starts when you open a corpus, or work on a sample.'
          : 'They are kept in this browser alone, and go if its data is cleared. Download those that matter.'}
      </p>
      {problem && (
        <p role="alert" className="note warn">
          {problem}
        </p>
      )}
      <ul className="plain-list">
        {projects?.map((project) => (
          <li key={project.id}>
            <ProjectRow project={project} attempt={attempt} onOpened={onClose} />
          </li>
        ))}
      </ul>
    </Modal>
  );
}
