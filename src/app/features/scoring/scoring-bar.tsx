import { Fragment, useState } from 'react';
import { KEY_KINDS, metricsFor } from '../../../evaluation/metrics.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { isCancellation } from '../../../support/task.ts';
import { formatCount } from '../../../support/text.ts';
import { percent } from '../../ui/charts/format.ts';
import { useQuery } from '../../state/queries.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { RemoveButton } from './remove-button.tsx';
import { chooseScoring, type CurrentScoring, keyQueries, loadKey, type OfferedKey } from './scoring.ts';
import './scoring.css';

export const RETRIEVAL = 'retrieval';

function KeyCoverage({ offered: { reference, kind } }: { offered: OfferedKey }) {
  const { data, input } = useQuery(keyQueries.coverage, reference);
  if (!data || JSON.stringify(input) !== JSON.stringify(reference))
    return <p className="small muted">Reading the key…</p>;
  const { covered, total, examples } = data;
  return (
    <p className={`small ${covered < total / 2 ? 'warn' : 'muted'}`}>
      The key holds {KEY_KINDS[kind]}. The corpus has {formatCount(covered)} of its {formatCount(total)}{' '}
      {kind === 'classes' ? 'suffixes on a stem with another of their class' : 'words'} (
      {percent(covered / total)}){examples.length > 0 && ', but not '}
      {examples.slice(0, 3).map((example, at) => (
        <Fragment key={example}>
          {at > 0 && ', '}
          <bdi>{formatAffix(example)}</bdi>
        </Fragment>
      ))}
      {total - covered > 3 ? '…' : '.'}
    </p>
  );
}

interface Props {
  current: CurrentScoring;
  /** Set where retrieval can be chosen: whether it is. */
  isRetrieval?: boolean;
}

/** The choice of key and metric, which Score and Sweep share. */
export function ScoringBar({ current: { keys, key, metric, scoring }, isRetrieval }: Props) {
  const [problem, setProblem] = useState<string>();
  const loaded = key?.loaded;
  function load(file: File) {
    setProblem(undefined);
    loadKey(file).catch((error: Error) => isCancellation(error) || setProblem(error.message));
  }
  return (
    <div className="toolbar scoring-bar">
      <div className="row">
        <label className="row">
          Key
          <select
            aria-label="Key"
            value={key?.name ?? ''}
            onChange={({ target }) => chooseScoring({ key: target.value })}
          >
            {keys.map(({ name }, at) => (
              <option key={at}>{name}</option>
            ))}
            <option value="">No key</option>
          </select>
        </label>
        {loaded && <RemoveButton list="keys" file={loaded} />}
        <FileButton label="Load a key…" name="Answer key file" onFile={load} />
      </div>
      {(key || isRetrieval) && (
        <label className="row">
          Metric
          <select
            aria-label="Metric"
            value={isRetrieval ? RETRIEVAL : metric?.name}
            onChange={({ target }) => chooseScoring({ metric: target.value })}
          >
            {(key ? metricsFor(key) : []).map(({ name, label }) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
            {isRetrieval !== undefined && <option value={RETRIEVAL}>Retrieval</option>}
          </select>
        </label>
      )}
      {scoring && !isRetrieval && (
        <label className="small">
          <input
            type="checkbox"
            checked={scoring.schemes ?? scoring.coveredOnly}
            onChange={({ target: { checked } }) =>
              chooseScoring(key?.kind === 'classes' ? { schemes: checked } : { coveredOnly: checked })
            }
          />
          {key?.kind === 'classes'
            ? 'Score CICs before they are merged'
            : 'Only words that have a prediction'}
        </label>
      )}
      {key && <KeyCoverage offered={key} />}
      {loaded?.kind === 'labels' && loaded.misspelt && (
        <p className="small muted">
          Boundaries cannot be scored. <bdi>{loaded.misspelt}</bdi>.
        </p>
      )}
      {problem && (
        <p role="alert" className="note warn">
          {problem}
        </p>
      )}
    </div>
  );
}
