import { report } from '../../state/messages.ts';
import { useApp } from '../../state/store.ts';
import { openListed } from './projects.ts';
import { describe, useProjects } from './use-projects.ts';

const SHOWN = 5;

export default function RecentProjects() {
  const projects = useProjects() ?? [];
  const open = useApp(({ project }) => project?.id);
  if (projects.length === 0) return null;
  return (
    <>
      <h2>Your projects</h2>
      {projects.slice(0, SHOWN).map((project) => (
        <button
          key={project.id}
          type="button"
          className="menu-item listed-project"
          aria-current={project.id === open}
          onClick={() => project.id !== open && openListed(project).catch(report)}
        >
          <bdi className="clip">{project.name}</bdi> <span className="small muted">{describe(project)}</span>
        </button>
      ))}
      {projects.length > SHOWN && <p>{projects.length - SHOWN} more are under Project, in All projects.</p>}
    </>
  );
}
