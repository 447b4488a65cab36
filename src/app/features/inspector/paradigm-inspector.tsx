import { lazy, Suspense } from 'react';
import type * as ParadigmQueries from '../../../engine/queries/paradigms.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { plural } from '../../../support/text.ts';
import { ParadigmHeading } from '../decisions/paradigm-heading.tsx';
import { showChain, showPath, showTable } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { paradigmName } from '../../ui/affix-label.ts';
import { Bars } from '../../ui/bars.tsx';
import { Inspect, Sentence } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { Alternations } from './alternations.tsx';
import { useMore } from '../../ui/use-more.ts';

const ParadigmDecisions = lazy(() => import('../decisions/paradigm-decisions.tsx'));

const ParadigmForms = lazy(() => import('./paradigm-forms.tsx'));

const paradigms = queriesOf<typeof ParadigmQueries>('paradigms');

export function ParadigmInspector(subject: AffixSet) {
  const [schemes, moreSchemes] = useMore(subject, 5);
  const { data: paradigm, input } = useQuery(paradigms.detail, subject);
  if (!input) return null;
  const { affixes, direction } = input;
  const title = <ParadigmHeading {...{ affixes, direction }} commonest={paradigm?.commonest} />;
  if (!paradigm) {
    return (
      <>
        {title}
        <p className="muted">
          With these settings, no paradigm has just these {sidedTerms(direction).affixes}.
        </p>
        {affixes.length > 1 && (
          <p>
            <Inspect subject={{ kind: 'cic', affixes, direction }} className="accent">
              Look for it in the lattice
            </Inspect>
          </p>
        )}
        <Suspense>
          <ParadigmDecisions set={{ affixes, direction }} isFound={false} />
        </Suspense>
      </>
    );
  }

  const { rank, dropped, path } = paradigm;
  return (
    <>
      <div>
        {title}
        <p className="small muted">
          {rank ? `paradigm ${rank}` : 'dropped'} · {plural(paradigm.stemCount, 'stem')} · covers{' '}
          {plural(paradigm.covers, 'word')}
        </p>
        <p className="small actions row wrap">
          <button type="button" onClick={() => showTable({ affixes, direction })}>
            Open its table
          </button>
          <button
            type="button"
            onClick={() =>
              showChain({ affixes, direction, name: paradigm.decision?.name ?? paradigmName(paradigm) })
            }
          >
            In the lattice
          </button>
          {path !== undefined && (
            <button type="button" onClick={() => showPath(direction, { id: path })}>
              Follow its path
            </button>
          )}
        </p>
      </div>
      {dropped && (
        <p className="note warn">
          <strong>{dropped.stage}.</strong> <Sentence phrase={dropped.reason} />
        </p>
      )}
      <Suspense>
        <ParadigmDecisions set={{ affixes, direction }} isFound />
      </Suspense>
      <Suspense>
        <ParadigmForms {...{ affixes, direction }} />
      </Suspense>
      <Alternations paradigm={paradigm} />
      {paradigm.schemes.length > 0 && (
        <Section title={paradigm.schemes.length > 1 ? 'CICs merged, with their numbers of stems' : 'Its CIC'}>
          <Bars
            bars={paradigm.schemes.slice(0, schemes).map((scheme, at) => ({
              key: String(at),
              label: <Inspect subject={{ kind: 'cic', affixes: scheme.affixes, direction }} most={18} />,
              value: scheme.stemCount,
            }))}
          />
          <ShowMore shown={schemes} total={paradigm.schemes.length} onMore={moreSchemes} />
        </Section>
      )}
    </>
  );
}
