import { useState } from 'react';
import type { Orthography } from '../../../corpus/orthography.ts';
import type { ReadOptions } from '../../../formats/read-options.ts';
import { plural } from '../../../support/text.ts';
import { changeOrthography, edits } from '../../state/edit-corpus.ts';
import { useQuery } from '../../state/queries.ts';
import { OrthographyFields } from '../import/orthography-fields.tsx';

function Words({ count, examples, fate }: { count: number; examples: string[]; fate: string }) {
  if (count === 0) return null;
  return (
    <p>
      {plural(count, 'word')} would {fate}: <bdi>{examples.join(', ')}</bdi>
      {count > examples.length ? '…' : '.'}
    </p>
  );
}

interface Props {
  current: Orthography;
  attempt(change: Promise<void>, done: string): void;
}

export function OrthographyForm({ current, attempt }: Props) {
  const [options, setOptions] = useState<ReadOptions>(current);
  const isChanged = JSON.stringify(options) !== JSON.stringify(current);
  const { data, refusal, isStale } = useQuery(edits.respelling, isChanged ? options : null);
  return (
    <section className="section" aria-label="Orthography">
      <h3>Orthography</h3>
      <div className="orthography-fields">
        <OrthographyFields options={options} onChange={(changes) => setOptions({ ...options, ...changes })} />
      </div>
      <div role="status" className="small" aria-busy={isStale}>
        {refusal && <p className="note warn">{refusal}</p>}
        {data && (
          <>
            <Words {...data.gained} fate="be new" />
            <Words {...data.lost} fate="go" />
            {data.gained.count + data.lost.count === 0 && <p>The words would stay the same.</p>}
            {data.lostCorrected > 0 && (
              <p className="warn">
                You corrected {data.lostCorrected} of those that would go. The corrections are kept, but will
                not apply.
              </p>
            )}
            {data.hasWordsWithoutLines && (
              <p className="muted">
                Words that have no running text here are respelt, but never split or joined, and do not get
                their capitals back.
              </p>
            )}
          </>
        )}
      </div>
      <p>
        <button
          type="button"
          className="primary"
          disabled={!data || isStale}
          onClick={() => attempt(changeOrthography(options), 'Changed the orthography.')}
        >
          Change the orthography
        </button>
      </p>
    </section>
  );
}
