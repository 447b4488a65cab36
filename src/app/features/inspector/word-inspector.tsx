import { lazy, Suspense } from 'react';
import type * as WordQueries from '../../../engine/queries/words.ts';
import type { Place } from '../../../methods/model.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { Analyses, PinButton } from '../../ui/analysed-word.tsx';
import { Sentence } from '../../ui/mention.tsx';
import { MorphButtons } from '../../ui/morph-word.tsx';
import { Section } from '../../ui/section.tsx';
import { Segmented } from '../../ui/segmented.tsx';

const WordDecisions = lazy(() => import('../decisions/word-decisions.tsx'));
const FirstLines = lazy(() => import('../concordance/first-lines.tsx'));

const words = queriesOf<typeof WordQueries>('words');

function Places({ title, word, places }: { title: string; word: string; places: Place[] }) {
  if (places.length === 0) return null;
  return (
    <Section title={title}>
      <ul className="places plain-list" aria-label={title}>
        {places.map(({ at, confidence, reasons }) => (
          <li key={at}>
            <p className="row">
              <span className="grow">
                <Segmented word={word} cuts={[at]} />
              </span>
              {confidence !== undefined && (
                <span className="small muted">confidence {confidence.toFixed(2)}</span>
              )}
            </p>
            {reasons.map(({ source, text }, index) => (
              <p key={index} className="small">
                {source && <span className="chip">{source}</span>} <Sentence phrase={text} />
              </p>
            ))}
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function WordInspector({ text }: { text: string }) {
  const { data, isStale } = useQuery(words.explain, text);
  const isRunning = useApp(({ run, progress }) => run !== undefined && progress !== undefined);
  if (!data) return null;
  const { word, rank, count, morphs, places, uncut } = data;
  // The old answer stays until the new one comes, so that the editor keeps the focus, and says that it is old.
  const isOld = isStale || isRunning;
  return (
    <>
      <div aria-busy={isOld}>
        <h2>
          <Analyses {...data} />
        </h2>
        <p className="row small muted">
          <span>
            {rank === undefined ? 'not in the corpus' : `rank ${formatCount(rank)}`}
            {count !== undefined && ` · ${plural(count, 'token')}`}
            {isOld && <span className="updating"> · updating…</span>}
          </span>
          <PinButton word={word} />
        </p>
        {word !== '' && <MorphButtons morphs={morphs} />}
      </div>
      <Suspense>
        <WordDecisions detail={data} />
      </Suspense>
      <Places title="Why it is cut" word={word} places={places.filter(({ cut }) => cut)} />
      <Suspense>{rank !== undefined && <FirstLines word={word} />}</Suspense>
      <Places title="Why not elsewhere" word={word} places={uncut} />
    </>
  );
}
