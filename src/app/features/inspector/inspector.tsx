import { lazy, Suspense } from 'react';
import { formatCount } from '../../../support/text.ts';
import { useStanding } from '../search-path/use-place.ts';
import { Boundary } from '../../ui/boundary.tsx';
import { standInFor } from '../../state/stand-in.ts';
import { setView, type Subject, useApp } from '../../state/store.ts';
import { CicInspector } from './cic-inspector.tsx';
import { LinkInspector } from './link-inspector.tsx';
import { ParadigmInspector } from './paradigm-inspector.tsx';
import { StemInspector } from './stem-inspector.tsx';
import { WordInspector } from './word-inspector.tsx';
import './inspector.css';

const MorphemeInspector = lazy(() => import('./morpheme-inspector.tsx'));

const OF_THE_SKETCH = ['word', 'morpheme'];

function Contents({ subject }: { subject: Subject }) {
  switch (subject.kind) {
    case 'word':
      return <WordInspector text={subject.text} />;
    case 'morpheme':
      return (
        <Suspense>
          <MorphemeInspector id={subject.text} word={subject.word} />
        </Suspense>
      );
    case 'stem':
      return <StemInspector text={subject.text} direction={subject.direction} />;
    case 'affix':
      return <CicInspector affixes={[subject.text]} direction={subject.direction} />;
    case 'cic':
      return <CicInspector affixes={subject.affixes} direction={subject.direction} />;
    case 'paradigm':
      return <ParadigmInspector affixes={subject.affixes} direction={subject.direction} />;
    case 'link':
      return <LinkInspector {...subject} />;
  }
}

/** Shows what the user last asked about, or else the CIC on which the lattice view stands. */
export function Inspector() {
  const asked = useApp(({ view }) => view.subject);
  const standing = useStanding(({ on, isClosed }) => (isClosed ? undefined : on));
  const subject = asked ?? (standing && { kind: 'cic' as const, ...standing });
  const standIn = useApp((state) =>
    OF_THE_SKETCH.includes(subject?.kind ?? '') ? standInFor(state, 'words') : undefined,
  );
  if (!subject) return null;
  return (
    <aside className="inspector" aria-label="Inspector" tabIndex={0}>
      <button
        type="button"
        className="quiet close"
        aria-label="Close the inspector"
        onClick={() => (asked ? setView({ subject: undefined }) : useStanding.setState({ isClosed: true }))}
      >
        ✕
      </button>
      {standIn?.draftTypes && (
        <p className="note warn beside-close">
          So far, only the {formatCount(standIn.draftTypes)} commonest words are counted here.
        </p>
      )}
      <Boundary key={subject.kind}>
        {standIn && !standIn.draftTypes ? (
          <p className="empty">This will open when the words have been analysed again.</p>
        ) : (
          <Contents subject={subject} />
        )}
      </Boundary>
    </aside>
  );
}
