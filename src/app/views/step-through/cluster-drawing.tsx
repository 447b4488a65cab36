import { useEffect, useRef } from 'react';
import type { Direction } from '../../../corpus/vocabulary.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { type Comparison, formatComparison } from '../../../methods/trace.ts';
import { formatAgainst, formatCount, plural } from '../../../support/text.ts';
import { Inspect } from '../../ui/mention.tsx';
import type { ClusterMember, ClusterPicture } from './cluster-picture.ts';
import './cluster.css';

/** A value as a bar, with a tick at its threshold. */
function Gauge({ test, most }: { test: Comparison; most: number }) {
  const share = (value: number) => `${(100 * value) / (most || 1)}%`;
  return (
    <span className={test.passed ? 'gauge' : 'gauge failed'}>
      <span className="track" aria-hidden>
        <span className="value" style={{ width: share(test.value) }} />
        <span className="threshold" style={{ left: share(test.threshold) }} />
      </span>
      {test.passed ? '✓' : '✕'} {formatComparison(test)}
    </span>
  );
}

function Vote({ vote, most, side }: Pick<ClusterMember, 'vote'> & { most: number; side: Direction }) {
  if (!vote) return null;
  const terms = sidedTerms(side);
  if (!vote.test) return <span className="accent">✓ no shared {terms.first} letter</span>;
  return (
    <>
      <Gauge test={vote.test} most={most} />
      {vote.beside && (
        <span className="muted">
          {' at '}
          <Inspect subject={{ kind: 'cic', affixes: vote.beside, direction: side }} most={14} />
        </span>
      )}
    </>
  );
}

interface Props {
  picture: ClusterPicture;
  /** What the filter measures in each CIC. */
  scoreName?: string;
  side: Direction;
}

/** A row for each CIC of the cluster and a column for each of its affixes, so that their overlap can be seen. */
export default function ClusterDrawing({ picture, scoreName, side }: Props) {
  const { affixes, newAffixes, groups, verdict } = picture;
  const terms = sidedTerms(side);
  const members = groups.flatMap((group) => group.members);
  const hasVotes = members.some(({ vote }) => vote);
  const most = Math.max(
    ...members.flatMap(({ vote }) => (vote?.test ? [vote.test.value, vote.test.threshold] : 0)),
  );
  const scroller = useRef<HTMLDivElement>(null);

  const stage = `${groups.length} ${verdict && scoreName}`;
  useEffect(() => {
    const box = scroller.current as HTMLDivElement;
    const news = box.querySelector<HTMLElement>('tbody.new, tr.anchor');
    box.scrollTo(0, news ? news.offsetTop - box.clientHeight / 2 : 0);
  }, [stage]);

  return (
    <section className={verdict?.isKept === false ? 'cluster dropped' : 'cluster'} aria-label="The cluster">
      <p className="row wrap">
        <span>
          <strong>
            {verdict
              ? verdict.isKept
                ? '✓ The cluster passes.'
                : '✕ The cluster is dropped.'
              : 'The cluster so far.'}
          </strong>{' '}
          It has {plural(members.length, 'CIC')} and {plural(affixes.length, terms.affix, terms.affixes)}.
        </span>
        {verdict?.test && (
          <span className="small">
            {verdict.test.label}{' '}
            <Gauge test={verdict.test} most={1.1 * Math.max(verdict.test.value, verdict.test.threshold)} />
          </span>
        )}
      </p>
      <div className="members" ref={scroller} tabIndex={0} role="group" aria-label="Its CICs">
        <table className={affixes.length > 14 ? 'small many' : undefined}>
          <thead>
            <tr>
              <th>CIC</th>
              <th className="number">stems</th>
              {hasVotes && <th>{scoreName ?? 'test'}</th>}
              {affixes.map((affix) => (
                <th key={affix} className={newAffixes.includes(affix) ? 'affix accent' : 'affix'}>
                  <bdi>{formatAffix(affix)}</bdi>
                </th>
              ))}
            </tr>
          </thead>
          {groups.map(({ members: own, cosine, isNew }, index) => (
            <tbody key={index} className={isNew ? 'new' : undefined}>
              <tr>
                <th scope="rowgroup" colSpan={2 + Number(hasVotes) + affixes.length} className="small">
                  {cosine === undefined
                    ? 'Selected by this path'
                    : `${isNew ? 'Joins now' : `Merge ${index}`}: ${plural(own.length, 'CIC')}, cosine ${formatAgainst(cosine, 0)}`}
                </th>
              </tr>
              {own.map((member, at) => (
                <tr key={at} className={member.vote && !member.vote.test ? 'anchor' : undefined}>
                  <th scope="row">
                    <Inspect subject={{ kind: 'cic', affixes: member.affixes, direction: side }} most={20} />
                  </th>
                  <td className="number">{formatCount(member.stems)}</td>
                  {hasVotes && (
                    <td>
                      <Vote vote={member.vote} most={most} side={side} />
                    </td>
                  )}
                  {affixes.map((affix) => (
                    <td key={affix} className="cell">
                      {member.affixes.includes(affix) && '●'}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </div>
    </section>
  );
}
