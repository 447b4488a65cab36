import { Fragment } from 'react';
import type { ParadigmRow } from '../../../engine/queries/paradigms.ts';
import { paradigmKey } from '../../../engine/run/summaries.ts';
import { plainText } from '../../../methods/phrase.ts';
import { useApp } from '../../state/store.ts';
import { paradigmName } from '../../ui/affix-label.ts';
import { Endings } from '../../ui/ending.tsx';
import { Inspect } from '../../ui/mention.tsx';
import { StemLink } from '../../ui/morpheme.tsx';

/** Its name and first stems, and under them its commonest affixes as morphs. */
export function ParadigmSummary({ paradigm }: { paradigm: ParadigmRow }) {
  const { affixes, direction, stems, commonest, dropped, decision } = paradigm;
  const current = useApp(
    ({ view: { subject } }) => subject?.kind === 'paradigm' && paradigmKey(subject) === paradigmKey(paradigm),
  );
  const name = paradigmName(paradigm);
  return (
    <div className="paradigm-summary">
      <p className="row">
        {decision?.name && <bdi className="chip accent paradigm-name clip">{decision.name}</bdi>}
        <Inspect subject={{ kind: 'paradigm', affixes, direction }} className="clip" current={current}>
          <bdi dir="ltr">{dropped ? name : <strong>{name}</strong>}</bdi>
        </Inspect>
        <span className="small muted clip like">
          {stems.map((stem, at) => (
            <Fragment key={stem}>
              {at > 0 ? ', ' : 'with '}
              <StemLink stem={stem} />
            </Fragment>
          ))}
          {paradigm.stemCount > stems.length && ' …'}
        </span>
      </p>
      {dropped ? (
        <p className="small warn clip">
          ✕ {dropped.stage}. {plainText(dropped.reason)}
        </p>
      ) : (
        <p className="clip">
          <Endings endings={commonest} direction={direction} between=", " />
          {commonest.length < affixes.length && <span className="muted"> …</span>}
        </p>
      )}
    </div>
  );
}
