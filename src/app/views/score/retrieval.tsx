import { useState } from 'react';
import type * as RetrievalQueries from '../../../engine/queries/retrieval.ts';
import type { RetrievalReport } from '../../../engine/scoring/retrieval-scores.ts';
import type { Topics } from '../../../evaluation/collections.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { plural } from '../../../support/text.ts';
import { decimal } from '../../ui/charts/format.ts';
import { IntervalBar } from '../../ui/charts/interval-bar.tsx';
import { report } from '../../state/messages.ts';
import { ask, queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { keyFiles, loadOutput, named, type OfferedKey, referenceTo } from '../../features/scoring/scoring.ts';

const retrieval = queriesOf<typeof RetrievalQueries>('retrieval');

const capitalised = (name: string) => name[0].toUpperCase() + name.slice(1);

function labelOf({ kind, name }: RetrievalReport['systems'][number]): string {
  if (kind === 'none') return 'No morphology';
  if (kind === 'stemmer') return `Snowball, ${capitalised(name)}`;
  if (kind === 'run') return methodNamed(name).label;
  return kind === 'key' ? `Key: ${name}` : name;
}

/** Queries and their judgements come as two files, and take effect when both are there. */
function TopicFiles({ onTopics }: { onTopics(topics?: Topics): void }) {
  const [files, setFiles] = useState<Partial<Record<'queries' | 'qrels', File>>>({});
  function change(next: typeof files) {
    setFiles(next);
    onTopics(undefined);
    const { queries, qrels } = next;
    if (queries && qrels)
      ask(keyFiles.fromTopicFiles, { queries: named(queries), qrels: named(qrels) }).then(onTopics, report);
  }
  return (
    <div className="row wrap">
      <span className="muted">Your own queries</span>
      <FileButton
        label={files.queries?.name ?? 'Queries…'}
        name="Queries file"
        onFile={(queries) => change({ ...files, queries })}
      />
      <FileButton
        label={files.qrels?.name ?? 'TREC judgements…'}
        name="Judgements file"
        onFile={(qrels) => change({ ...files, qrels })}
      />
      {(files.queries ?? files.qrels) && (
        <button type="button" className="link small" onClick={() => change({})}>
          Use sentences again
        </button>
      )}
    </div>
  );
}

export function Retrieval({ offered }: { offered?: OfferedKey }) {
  const [stemmer, setStemmer] = useState('');
  const [topics, setTopics] = useState<Topics>();
  const outputs = (useApp(({ work }) => work.outputs) ?? [])
    .filter(({ kind }) => kind !== 'classes')
    .map(referenceTo);
  const languages = useQuery(retrieval.stemmers, undefined).data ?? [];
  const key = offered?.kind === 'classes' ? undefined : offered?.reference;
  const { data, refusal, isStale } = useQuery(retrieval.report, { topics, stemmer, key, outputs });
  return (
    <section className="card stack" aria-label="Retrieval">
      <h3>Does the analysis help to find documents?</h3>
      <p className="muted">
        Every word is replaced by its morphs, and the documents are ranked by Okapi BM25.{' '}
        {!topics && 'A sentence taken out of a document is the query for it.'}
      </p>
      <div className="row wrap">
        <label className="row">
          Snowball stemmer
          <select value={stemmer} onChange={({ target }) => setStemmer(target.value)}>
            <option value="">None</option>
            {languages.map((language) => (
              <option key={language} value={language}>
                {capitalised(language)}
              </option>
            ))}
          </select>
        </label>
        <FileButton
          label="Score another program’s output…"
          name="Output file"
          onFile={(file) => loadOutput(file).catch(report)}
        />
      </div>
      {data && (
        <table className="table retrieval" aria-busy={isStale}>
          <thead>
            <tr>
              <th scope="col">Analysis</th>
              <th scope="col">Mean average precision</th>
              <th scope="col" className="number">
                Score
              </th>
              <th scope="col" className="number">
                95% interval
              </th>
            </tr>
          </thead>
          <tbody>
            {data.systems.map((system, at) => (
              <tr key={at} aria-current={system.kind === 'run'}>
                <th scope="row">
                  <bdi>{labelOf(system)}</bdi>
                </th>
                <td>
                  <IntervalBar value={system.map} interval={system.interval} />
                </td>
                <td className="number">{decimal(system.map)}</td>
                <td className="number small muted">{system.interval.map(decimal).join(' to ')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p role="status" className={refusal ? 'note warn' : 'small muted'}>
        {isStale
          ? 'Searching…'
          : (refusal ??
            (data &&
              `${plural(data.queries, 'query', 'queries')} over ${plural(data.documents, 'document')}. ${data.notices.join(' ')}`))}
      </p>
      <TopicFiles onTopics={setTopics} />
    </section>
  );
}
