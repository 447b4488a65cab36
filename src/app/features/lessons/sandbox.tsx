import { useState } from 'react';
import type * as LatticeQueries from '../../../engine/queries/lattice.ts';
import type { SceneNode } from '../../../engine/browse/scene.ts';
import { mention } from '../../../methods/phrase.ts';
import { plural } from '../../../support/text.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import type { Lesson } from '../teaching/lesson.ts';
import { TOY } from './scenes.ts';
import { listed, text } from '../teaching/parts.tsx';
import { typedCorpus, VocabularyEditor } from '../teaching/vocabulary-editor.tsx';

const lattice = queriesOf<typeof LatticeQueries>('lattice');

const CICS_NAMED = 4;

const FIRST_WORDS = 'do does doing go goes';

/** The words stay for the next visit to the sandbox. */
let lastTyped = FIRST_WORDS;
useApp.subscribe(({ view: { lesson } }) => {
  if (lesson?.id === SANDBOX.id) lastTyped = lesson.words ?? FIRST_WORDS;
});

function Change({ label, nodes }: { label: string; nodes: SceneNode[] }) {
  if (nodes.length === 0) return null;
  const highest = nodes.toSorted((a, b) => b.affixes.length - a.affixes.length).slice(0, CICS_NAMED);
  const rest = nodes.length > CICS_NAMED ? [`${nodes.length - CICS_NAMED} more`] : [];
  return text`${label}: ${listed([...highest.map(({ affixes }) => mention.cic(affixes)), ...rest])}.`;
}

function Changes() {
  const side = useApp(({ view }) => view.side);
  const closedOnly = useApp(({ view }) => view.closedOnly);
  const { data: scene } = useQuery(lattice.scene, {
    side,
    closedOnly,
    whole: true,
    path: [],
    visited: [],
    open: [],
  });
  const now = scene?.whole ? scene.nodes : undefined;
  const signature = JSON.stringify(now?.map(({ key, stemCount }) => [key, stemCount]));
  const [seen, setSeen] = useState<{ signature?: string; now?: SceneNode[]; before?: SceneNode[] }>({});
  if (signature !== seen.signature) setSeen({ signature, now, before: seen.now });
  if (!scene) return null;
  if (!now)
    return text`These words make too many CICs to draw at once, so you see only a part. Remove some words, or tick
      “Closed CICs only”.`;

  const before = seen.before ?? now;
  const sizes = (nodes: SceneNode[]) => new Map(nodes.map(({ key, stemCount }) => [key, stemCount]));
  const [was, is] = [sizes(before), sizes(now)];
  const growth = ({ key, stemCount }: SceneNode) => stemCount - (was.get(key) ?? stemCount);
  return (
    <>
      {text`The lattice has ${plural(now.length, closedOnly ? 'closed CIC' : 'CIC')}.`}
      <Change label="New" nodes={now.filter(({ key }) => !was.has(key))} />
      <Change label="Gone" nodes={before.filter(({ key }) => !is.has(key))} />
      <Change label="More stems" nodes={now.filter((node) => growth(node) > 0)} />
      <Change label="Fewer stems" nodes={now.filter((node) => growth(node) < 0)} />
    </>
  );
}

function Sandbox() {
  return (
    <>
      {text`Add, remove or change words, in any language. Fill a gap in a paradigm, as ${mention.letters('going')} would, or add words that only look related, such as ${mention.letters('to')} and ${mention.letters('toes')}.`}
      <VocabularyEditor initial={FIRST_WORDS} />
      <div role="status" className="stack">
        <Changes />
      </div>
    </>
  );
}

export const SANDBOX: Lesson = {
  id: 'sandbox',
  title: 'Sandbox',
  summary: 'Edit a tiny vocabulary and watch its whole lattice change.',
  words: () => lastTyped,
  pages: [
    {
      title: 'Your own words',
      corpus: typedCorpus(FIRST_WORDS),
      view: { ...TOY, whole: true, closedOnly: true },
      Body: Sandbox,
    },
  ],
};
