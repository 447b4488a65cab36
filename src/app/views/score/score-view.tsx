import { useState } from 'react';
import { useApp } from '../../state/store.ts';
import { AllMethods } from './all-methods.tsx';
import { Gaming } from './gaming.tsx';
import { LabelMatching } from './label-matching.tsx';
import { Mistakes } from './mistakes.tsx';
import { NoKey } from './no-key.tsx';
import { Retrieval } from './retrieval.tsx';
import { ScoreCard } from './score-card.tsx';
import { RETRIEVAL, ScoringBar } from '../../features/scoring/scoring-bar.tsx';
import { type CurrentScoring, referenceTo, useScoring } from '../../features/scoring/scoring.ts';
import { Subject } from './subject.tsx';

const PARTS = [
  { label: 'Errors', Part: Mistakes, needsAnalyses: false },
  { label: 'All methods', Part: AllMethods, needsAnalyses: false },
  { label: 'EMMA’s labels', Part: LabelMatching, needsAnalyses: true },
  { label: 'Gaming the metric', Part: Gaming, needsAnalyses: true },
];

function Scored({ metric, scoring }: Required<Pick<CurrentScoring, 'metric' | 'scoring'>>) {
  const [outputName, setOutputName] = useState<string>();
  const showsPadding = useApp(({ view }) => view.showsPadding);
  const [partLabel, setPartLabel] = useState(
    PARTS.find(({ Part }) => showsPadding && Part === Gaming)?.label,
  );
  const output = useApp(({ work }) => work.outputs?.find(({ name }) => name === outputName));
  const hasRun = useApp(({ run }) => run !== undefined);
  const assessment = { scoring, output: output && referenceTo(output) };
  const parts = PARTS.filter(({ needsAnalyses }) => !needsAnalyses || metric.reads === 'analyses');
  const { label, Part } = parts.find((part) => part.label === partLabel) ?? parts[0];
  return (
    <>
      <section className="card stack" aria-label="Scores">
        <Subject output={output} metric={metric} onChoose={setOutputName} />
        {hasRun || output ? (
          <ScoreCard assessment={assessment} metric={metric} />
        ) : (
          <p className="muted">No run has finished yet.</p>
        )}
      </section>
      <div className="row wrap" role="group" aria-label="Part of the evaluation">
        {parts.map((part) => (
          <button
            key={part.label}
            type="button"
            aria-pressed={part.label === label}
            onClick={() => setPartLabel(part.label)}
          >
            {part.label}
          </button>
        ))}
      </div>
      {(hasRun || output || Part === AllMethods) && (
        <Part
          key={JSON.stringify([scoring.key, metric.name, outputName])}
          assessment={assessment}
          metric={metric}
        />
      )}
    </>
  );
}

export default function EvaluateView() {
  const current = useScoring();
  const canRetrieve = useApp(({ corpus }) => (corpus?.documents ?? 0) > 1);
  const wantsRetrieval = useApp(({ work }) => work.scoring?.metric === RETRIEVAL);
  const showsPadding = useApp(({ view }) => view.showsPadding);
  if (!current) return <p className="empty">Working…</p>;
  const { key, metric, scoring } = current;
  const isRetrieval = canRetrieve ? wantsRetrieval || !key : undefined;
  return (
    <>
      <ScoringBar current={current} isRetrieval={isRetrieval} />
      <div className="page evaluation">
        {isRetrieval ? (
          <Retrieval offered={key} />
        ) : (
          metric && scoring && <Scored key={String(showsPadding)} metric={metric} scoring={scoring} />
        )}
        {!key && <NoKey />}
      </div>
    </>
  );
}
