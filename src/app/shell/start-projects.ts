import { report } from '../state/messages.ts';
import { startRecording, whileFollowing } from '../features/project/address.ts';
import { startSaving } from '../features/project/autosave.ts';
import { followAddress } from './follow-address.ts';
import { openProject } from '../features/project/projects.ts';

/** `isReturning` is false when the first sample is already on its way. */
export function startProjects(isReturning: boolean): void {
  const follow = () => void whileFollowing(followAddress).catch(report);
  startSaving(openProject);
  if (isReturning) follow();
  startRecording();
  addEventListener('popstate', follow);
}
