import { useState } from 'react';
import type { Blame, MistakeGroups } from '../../../engine/queries/scores.ts';
import { useMore } from '../../ui/use-more.ts';
import { useQuery } from '../../state/queries.ts';
import type { Subject } from '../../state/store.ts';
import { Bars } from '../../ui/bars.tsx';
import { Inspect } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { type Assessed, scoreQueries } from '../../features/scoring/assessed.ts';
import { MistakeTable } from './mistake-table.tsx';

const TITLES = { wrong: 'Most often wrong', missed: 'Most often missed' };

/** `-ed` is a suffix and `un-` a prefix. Anything else is a label, which has no inspector. */
function affixIn(blamed: string): Subject | undefined {
  const [, suffix, prefix] = /^-(.+)$|^(.+)-$/s.exec(blamed) ?? [];
  const text = suffix ?? prefix;
  if (text === undefined) return undefined;
  return { kind: 'affix', text: text === 'Ø' ? '' : text, direction: suffix ? 'suffix' : 'prefix' };
}

interface GroupsProps {
  fault: Blame['fault'];
  groups: MistakeGroups[Blame['fault']];
  chosen?: Blame;
  onChoose(blame?: Blame): void;
  onMore(): void;
}

function Groups({ fault, groups: { rows, total }, chosen, onChoose, onMore }: GroupsProps) {
  const bars = rows.map(({ affix, count }) => {
    const isChosen = chosen?.fault === fault && chosen.affix === affix;
    const label = (
      <button
        type="button"
        className="chip clip"
        aria-pressed={isChosen}
        onClick={() => onChoose(isChosen ? undefined : { fault, affix })}
      >
        <bdi>{affix}</bdi>
      </button>
    );
    return { key: affix, label, value: count, dull: fault === 'missed' };
  });
  return (
    <Section title={TITLES[fault]}>
      {total > 0 ? <Bars bars={bars} /> : <p className="muted">None.</p>}
      <ShowMore shown={rows.length} total={total} onMore={onMore} />
    </Section>
  );
}

export function Mistakes({ assessment, metric }: Assessed) {
  const [blame, setBlame] = useState<Blame>();
  const [groupCount, moreGroups] = useMore(undefined, 6);
  const [count, more] = useMore(blame, 20);
  const groups = useQuery(scoreQueries.mistakeGroups, { ...assessment, count: groupCount }).data;
  const listed = useQuery(scoreQueries.mistakes, { ...assessment, blame, count }).data;
  if (!groups || !listed) return null;
  const affix = blame && affixIn(blame.affix);
  const noun = metric.reads === 'paradigms' ? 'Sets of suffixes' : 'Words';
  const title = blame ? (
    <>
      {noun} in which <bdi>{blame.affix}</bdi> is {blame.fault}
    </>
  ) : (
    `${noun} with an error`
  );
  const aside = blame && (
    <>
      {affix && (
        <Inspect subject={affix} className="small accent">
          Inspect <bdi>{blame.affix}</bdi>
        </Inspect>
      )}
      <button type="button" className="link small" onClick={() => setBlame(undefined)}>
        Show all errors
      </button>
    </>
  );
  return (
    <>
      <div className="halves">
        {(['wrong', 'missed'] as const).map((fault) => (
          <Groups
            key={fault}
            fault={fault}
            groups={groups[fault]}
            chosen={blame}
            onChoose={setBlame}
            onMore={moreGroups}
          />
        ))}
      </div>
      <Section title={title} aside={aside}>
        {listed.total > 0 ? (
          <MistakeTable mistakes={listed.rows} reads={metric.reads} isRun={!assessment.output} />
        ) : (
          <p className="muted">None.</p>
        )}
        <ShowMore shown={listed.rows.length} total={listed.total} onMore={more} />
      </Section>
    </>
  );
}
