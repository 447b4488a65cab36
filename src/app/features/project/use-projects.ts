import { useEffect, useState } from 'react';
import { plural } from '../../../support/text.ts';
import { report } from '../../state/messages.ts';
import { listProjects } from './projects.ts';
import { useSaving } from '../../state/held-projects.ts';

export type Listed = Awaited<ReturnType<typeof listProjects>>[number];

export function useProjects(): Listed[] | undefined {
  const changes = useSaving((saving) => saving.changes);
  const [projects, setProjects] = useState<Listed[]>();
  useEffect(() => void listProjects().then(setProjects, report), [changes]);
  return projects;
}

export function describe({ types, decisions, time, isUnsaved }: Listed): string {
  const when = isUnsaved
    ? 'not saved'
    : new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return [plural(types, 'word'), ...(decisions > 0 ? [plural(decisions, 'decision')] : []), when].join(' · ');
}
