import type { AnswerKey } from '../../../corpus/answer-key.ts';
import { remove } from './scoring.ts';

const LABELS = { keys: 'Remove this key', outputs: 'Remove this output' };

export const RemoveButton = ({ list, file }: { list: keyof typeof LABELS; file: AnswerKey }) => (
  <button
    type="button"
    className="quiet"
    aria-label={LABELS[list]}
    title={LABELS[list]}
    onClick={() => remove(list, file)}
  >
    ✕
  </button>
);
