import { correctedCuts } from '../../corpus/decisions.ts';
import type { Work } from '../../formats/project/work-schema.ts';
import { methodNamed } from '../../methods/methods.ts';
import type { RunRequest } from '../run/workspace.ts';

/** Adds what the method can learn from the user's work. */
export function requestWith(request: RunRequest, { decisions }: Work): RunRequest {
  const isSupplied = decisions && decisions.words.length > 0 && methodNamed(request.method).learnsFromCuts;
  return isSupplied ? { ...request, suppliedCuts: correctedCuts(decisions) } : request;
}
