import { report } from '../state/messages.ts';
import { startRecording, whileFollowing } from '../features/project/address.ts';
import { reportOnSaving } from '../features/project/saving-messages.ts';
import { followAddress } from './follow-address.ts';

/** `isReturning` is false when the first sample is already on its way. */
export function startProjects(isReturning: boolean): void {
  const follow = () => void whileFollowing(followAddress).catch(report);
  reportOnSaving();
  if (isReturning) follow();
  startRecording();
  addEventListener('popstate', follow);
}
