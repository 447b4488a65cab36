import { Fragment, useEffect, useRef, useState } from 'react';
import type { WordFilter, WordPair } from '../../../engine/queries/compare.ts';
import type { RunRequest } from '../../../engine/run/workspace.ts';
import type { Role } from '../../../grammar/role.ts';
import { methodNamed } from '../../../methods/methods.ts';
import type { Analyses, Place } from '../../../methods/model.ts';
import { completeSettings } from '../../../methods/parameters.ts';
import { useQuery } from '../../state/queries.ts';
import { Analyses as AnalysesOfA } from '../../ui/analysed-word.tsx';
import { Inspect, Sentence } from '../../ui/mention.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { type Column, VirtualRows } from '../../ui/virtual-rows.tsx';
import { Agrees, KeyAnswer } from './key-answer.tsx';
import { compare } from './use-comparison.ts';

function AnalysesOfB({
  word,
  analyses,
  roles,
  other,
}: {
  word: string;
  analyses: Analyses;
  roles: Role[];
  other: RunRequest;
}) {
  const { direction } = completeSettings(methodNamed(other.method), other.settings);
  const sought = direction === 'suffix' || direction === 'prefix' ? direction : 'both';
  return analyses.map((cuts, at) => (
    <Fragment key={at}>
      {at > 0 && <span className="muted"> or </span>}
      <Segmented word={word} cuts={cuts} roles={at === 0 ? roles : undefined} direction={sought} />
    </Fragment>
  ));
}

function Verdict({ place: { cut, reasons } }: { place: Place }) {
  return (
    <td>
      <strong>{cut ? 'Cut.' : 'Not cut.'}</strong>
      {reasons.map(({ source, text }, at) => (
        <Fragment key={at}>
          {' '}
          {source && <span className="chip">{source}</span>} <Sentence phrase={text} />
        </Fragment>
      ))}
    </td>
  );
}

function Evidence({ word, other, onClose }: { word: string; other: RunRequest; onClose(): void }) {
  const { data = [], input } = useQuery(compare.evidence, { other, word });
  const panel = useRef<HTMLElement>(null);
  // The list above may be thousands of tab stops long.
  useEffect(() => panel.current?.focus(), [word]);
  return (
    <section
      ref={panel}
      className="compare-evidence"
      aria-label="Evidence"
      tabIndex={0}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className="row">
        <h3 className="grow">
          What each run says of <Inspect subject={{ kind: 'word', text: word }} />
        </h3>
        <button type="button" className="quiet" aria-label="Close the evidence" onClick={onClose}>
          ✕
        </button>
      </div>
      <table className="table small">
        <thead>
          <tr>
            <th>Place</th>
            <th>Run A</th>
            <th>Run B</th>
          </tr>
        </thead>
        <tbody>
          {data.map(({ a, b }) => (
            <tr key={a.at}>
              <th scope="row">
                <Segmented word={input?.word ?? word} cuts={[a.at]} />
              </th>
              <Verdict place={a} />
              <Verdict place={b} />
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

const KEY_COLUMN: Column<WordPair> = {
  title: 'Key',
  width: 'minmax(0, 4fr)',
  className: 'clip',
  cell: (pair) => <KeyAnswer {...pair} />,
};

export function WordPairs(filter: WordFilter) {
  const { other, show, pattern, scoring, inKeyOnly } = filter;
  const [opened, setOpened] = useState<{ word: string; button: HTMLElement }>();
  function close() {
    opened?.button.focus();
    setOpened(undefined);
  }
  const columns: Column<WordPair>[] = [
    {
      title: 'Word',
      minor: true,
      width: 'minmax(0, 3fr)',
      className: 'clip',
      cell: ({ word }) => <Inspect subject={{ kind: 'word', text: word }} />,
    },
    {
      title: 'Run A',
      width: 'minmax(0, 4fr)',
      className: 'clip',
      cell: (pair) => (
        <>
          <AnalysesOfA word={pair.word} analyses={pair.a} roles={pair.roles.a} />
          <Agrees pair={pair} analyses={pair.a} />
        </>
      ),
    },
    {
      title: 'Run B',
      width: 'minmax(0, 4fr)',
      className: 'clip',
      cell: (pair) => (
        <>
          <AnalysesOfB word={pair.word} analyses={pair.b} roles={pair.roles.b} other={other} />
          <Agrees pair={pair} analyses={pair.b} />
        </>
      ),
    },
    ...(scoring ? [KEY_COLUMN] : []),
    {
      title: 'Evidence',
      width: '4rem',
      cell: ({ word }) => (
        <button
          type="button"
          className="link"
          aria-label={`Why the runs differ on ${word}`}
          aria-current={word === opened?.word}
          onClick={({ currentTarget }) => setOpened({ word, button: currentTarget })}
        >
          Why
        </button>
      ),
    },
  ];
  const empty =
    show === 'all' && pattern === '' && !(scoring && inKeyOnly)
      ? 'The two runs cut every word alike.'
      : 'No word that they cut differently matches.';
  return (
    <>
      <VirtualRows noun="word" query={compare.words} filter={filter} columns={columns} empty={empty} />
      {opened && <Evidence word={opened.word} other={other} onClose={close} />}
    </>
  );
}
