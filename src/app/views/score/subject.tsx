import type { AnswerKey } from '../../../corpus/answer-key.ts';
import type { Metric } from '../../../evaluation/metric.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { report } from '../../state/messages.ts';
import { useApp } from '../../state/store.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { RemoveButton } from '../../features/scoring/remove-button.tsx';
import { loadOutput } from '../../features/scoring/scoring.ts';

interface Props {
  output?: AnswerKey;
  metric: Metric;
  /** The name of an output, or nothing for the run in view. */
  onChoose(name?: string): void;
}

/** Chooses what is scored. */
export function Subject({ output, metric, onChoose }: Props) {
  const outputs = useApp(({ work }) => work.outputs) ?? [];
  const method = useApp(({ run, view }) => methodNamed(run?.method ?? view.method).label);
  return (
    <div className="row wrap">
      <h3 className="grow clip subject">
        <bdi>{output?.name ?? method}</bdi>
      </h3>
      {outputs.length > 0 && (
        <select
          aria-label="What to score"
          value={output?.name ?? ''}
          onChange={({ target }) => onChoose(target.value || undefined)}
        >
          <option value="">The run in view</option>
          {outputs.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      {output && <RemoveButton list="outputs" file={output} />}
      <FileButton
        label="Score another program’s output…"
        name="Output file"
        onFile={(file) => loadOutput(file, metric.reads).then(({ name }) => onChoose(name), report)}
      />
    </div>
  );
}
