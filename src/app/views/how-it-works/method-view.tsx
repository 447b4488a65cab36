import { type ComponentType, createElement, useState } from 'react';
import type * as MethodQueries from '../../../engine/queries/method-views.ts';
import type * as WordQueries from '../../../engine/queries/words.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { AnalysedWord } from '../../ui/analysed-word.tsx';
import { SideSwitch } from '../../ui/side-switch.tsx';
import { AdaptorView } from './adaptor-view.tsx';
import { AutoView } from './auto-view.tsx';
import { CombinationView } from './combination-view.tsx';
import { EvidenceView } from './evidence-view.tsx';
import { HarrisView } from './harris-view.tsx';
import { MoonView } from './moon-view.tsx';
import { MorfessorView } from './morfessor-view.tsx';
import { Walkthrough } from './walkthrough.tsx';
import { ZemanView } from './zeman-view.tsx';
import './method-views.css';
import './pictures.css';

const queries = queriesOf<typeof MethodQueries>('method-views');
const words = queriesOf<typeof WordQueries>('words');

/** What follows the stages. Any other method gets the evidence for one word. */
const VIEWS = new Map<string, ComponentType<{ word: string }>>([
  ['auto', AutoView],
  ['zeman', ZemanView],
  ['moon', MoonView],
  ['morfessor', MorfessorView],
  ['adaptor', AdaptorView],
  ['paramor-plus-morfessor', CombinationView],
  ['paramor-union-morfessor', CombinationView],
  ['harris', HarrisView],
]);

function Explained({ method, typed, onType }: { method: string; typed: string; onType(text: string): void }) {
  // The first examples stay, so that the word does not change under a moving slider.
  const [examples, setExamples] = useState<string[]>();
  const offered = useQuery(queries.exampleWords, examples ? null : undefined).data;
  const hasTwoSides = useApp(({ run }) => run?.sides.length === 2);
  if (offered && !examples) setExamples(offered);
  const asked = typed.trim().split(/\s/)[0] || examples?.[0];
  const row = useQuery(words.segment, asked ? [asked] : null).data?.[0];

  const view = VIEWS.get(method) ?? EvidenceView;
  return (
    <>
      <div className="toolbar">
        <label className="row">
          Follow a word
          <input
            type="search"
            dir="auto"
            size={14}
            maxLength={60}
            placeholder={examples?.[0]}
            value={typed}
            onChange={({ target }) => onType(target.value)}
          />
        </label>
        <div className="row wrap" role="group" aria-label="Example words" style={{ flex: '1 1 auto' }}>
          {examples?.map((word) => (
            <button
              key={word}
              type="button"
              className="chip"
              aria-pressed={word === row?.word}
              onClick={() => onType(word)}
            >
              <bdi>{word}</bdi>
            </button>
          ))}
        </div>
        {row && (
          <p style={{ fontSize: '1.2rem' }}>
            <AnalysedWord {...row} />
          </p>
        )}
        {hasTwoSides && <SideSwitch />}
      </div>
      <div className="page method-view">
        {row?.word && (
          <>
            <Walkthrough method={method} word={row.word} />
            {createElement(view, { word: row.word })}
          </>
        )}
      </div>
    </>
  );
}

export default function MethodView() {
  const method = useApp(({ run }) => run?.method);
  const corpus = useApp((state) => state.corpus?.name);
  // The user's word is followed from method to method, but each method offers its own examples.
  const [followed, setFollowed] = useState({ corpus, text: '' });
  if (!method) return <p className="empty">This view explains a method once it has run.</p>;
  return (
    <Explained
      key={`${corpus} ${method}`}
      method={method}
      typed={followed.corpus === corpus ? followed.text : ''}
      onType={(text) => setFollowed({ corpus, text })}
    />
  );
}
