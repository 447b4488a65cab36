import { type ReactNode, useState } from 'react';
import { countDecisions } from '../../../corpus/decisions.ts';
import { affixSetOf, paradigmKey } from '../../../engine/run/summaries.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { useMore } from '../../ui/use-more.ts';
import { Modal } from '../../ui/modal.tsx';
import { affixLabel } from '../../ui/affix-label.ts';
import { Inspect } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { correctWord, forgetParadigm, gloss, useDecisions } from './decide.ts';
import { effectOf } from './effect.ts';

interface Item {
  key: string;
  name: string;
  content: ReactNode;
  remove(): void;
}

function Items({ title, items }: { title: string; items: Item[] }) {
  const [shown, showMore] = useMore(title, 30);
  if (items.length === 0) return null;
  return (
    <Section title={title}>
      <ul className="plain-list">
        {items.slice(0, shown).map(({ key, name, content, remove }) => (
          <li key={key} className="row">
            <div className="grow decision">{content}</div>
            <button type="button" className="quiet" aria-label={`Remove ${name}`} onClick={remove}>
              Remove
            </button>
          </li>
        ))}
      </ul>
      <ShowMore shown={shown} total={items.length} onMore={showMore} />
    </Section>
  );
}

function DecisionsDialog({ onClose }: { onClose(): void }) {
  const decisions = useDecisions();
  const paradigms = decisions.paradigms.map((decision) => ({
    key: paradigmKey(decision),
    name: affixLabel(decision.affixes, 40),
    remove: () => forgetParadigm(decision),
    content: (
      <>
        {decision.name && <bdi className="chip accent">{decision.name}</bdi>}{' '}
        <Inspect subject={{ kind: 'paradigm', ...affixSetOf(decision) }} most={50} />
        <p className="small muted">
          {effectOf(decision)} <bdi>{decision.note}</bdi>
        </p>
      </>
    ),
  }));
  const glosses = decisions.glosses.map(({ affix, direction, gloss: text }) => ({
    key: `${direction} ${affix}`,
    name: `the gloss of ${formatAffix(affix)}`,
    remove: () => gloss(affix, direction, ''),
    content: (
      <>
        <Inspect subject={{ kind: 'affix', text: affix, direction }} />{' '}
        <span className="small muted">{direction}</span> <bdi className="chip">{text}</bdi>
      </>
    ),
  }));
  const words = decisions.words.map((morphs) => {
    const word = morphs.join('');
    const content = (
      <Inspect subject={{ kind: 'word', text: word }}>
        <bdi>{morphs.join(' + ')}</bdi>
      </Inspect>
    );
    return { key: word, name: word, content, remove: () => correctWord(word) };
  });
  return (
    <Modal title="Your decisions" onClose={onClose}>
      <p className="muted">
        {countDecisions(decisions) === 0 && 'None yet. Click a paradigm or a word to decide on it. '}
        Decisions override every method and setting, and can serve as an answer key in Score.
      </p>
      <div className="stack" onClick={({ target }) => (target as Element).closest('.mention') && onClose()}>
        <Items title="Paradigms" items={paradigms} />
        <Items title="Glosses" items={glosses} />
        <Items title="Corrected words" items={words} />
      </div>
    </Modal>
  );
}

export function DecisionsButton() {
  const count = countDecisions(useDecisions());
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        Your decisions{count > 0 && ` (${count})`}
      </button>
      {isOpen && <DecisionsDialog onClose={() => setOpen(false)} />}
    </>
  );
}
