import { type ReactNode, useState } from 'react';
import { checkedWords, countDecisions, type Decisions, type Variants } from '../../../corpus/decisions.ts';
import { describeRule } from '../../../engine/decisions/describe-rule.ts';
import { affixSetOf, paradigmKey } from '../../../engine/run/summaries.ts';
import { morphemeId } from '../../../grammar/morpheme-id.ts';
import { formatAffix } from '../../../lattice/notation.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { plural } from '../../../support/text.ts';
import { useApp } from '../../state/store.ts';
import { MorphemeLink } from '../../ui/morpheme.tsx';
import { useMore } from '../../ui/use-more.ts';
import { Modal } from '../../ui/modal.tsx';
import { affixLabel } from '../../ui/affix-label.ts';
import { Inspect } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { Morphs } from './change-list.tsx';
import { useDecisions } from './change.ts';
import { forget, gloss } from './decide-morphemes.ts';
import { forgetParadigm } from './decide-paradigms.ts';
import { correctWord } from './decide-words.ts';
import { effectOf } from './effect.ts';
import { LearnAll } from './learn-all.tsx';
import { RuleForm } from './rule-form.tsx';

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

const link = ({ role, forms }: Variants, homonym?: number, gloss?: string) => (
  <MorphemeLink
    morpheme={{ id: morphemeId(forms[0], role, homonym), role, forms, homonym, gloss }}
    most={8}
  />
);

const morphemeItems = ({ variants = [], homonyms = [] }: Decisions): Item[] => [
  ...variants.map((group, at) => ({
    key: `variants ${at}`,
    name: `the morpheme ${group.forms.join(' ~ ')}`,
    remove: () => forget('variants', group),
    content: (
      <>
        {link(group)} {group.forms.length > 1 ? 'are one morpheme' : 'has no other form'}
      </>
    ),
  })),
  ...homonyms.map((homonym, at) => ({
    key: `homonym ${at}`,
    name: `the morpheme ${morphemeId(homonym.forms[0], homonym.role, homonym.number)}`,
    remove: () => forget('homonyms', homonym),
    content: (
      <>
        {link(homonym, homonym.number, homonym.gloss)} is a morpheme of its own in{' '}
        {plural(homonym.words.length, 'word')}
      </>
    ),
  })),
];

const firstOf = (ids: string[]) => <bdi dir="ltr">{ids.slice(0, 3).join(', ')}</bdi>;

const slotItems = ({ moves = [], names = [] }: Decisions): Item[] => [
  ...names.map((given, at) => ({
    key: `name ${at}`,
    name: `the name ${given.name}`,
    remove: () => forget('names', given),
    content: (
      <>
        <bdi className="chip accent">{given.name}</bdi> is the {given.affixes ? 'slot' : 'template'} of{' '}
        {firstOf(given.affixes ?? given.stems)}
      </>
    ),
  })),
  ...moves.map((move, at) => ({
    key: `move ${at}`,
    name: `the move of ${move.morpheme}`,
    remove: () => forget('moves', move),
    content: (
      <>
        <Inspect subject={{ kind: 'morpheme', text: move.morpheme }} /> stands{' '}
        {move.affixes ? (
          <>
            {move.opens ? 'outside' : 'in'} the slot of {firstOf(move.affixes)}
          </>
        ) : (
          'next to the stem'
        )}
        , with stems such as {firstOf(move.stems)}
      </>
    ),
  })),
];

export default function DecisionsDialog({ onClose }: { onClose(): void }) {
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
  const [isRuling, setRuling] = useState(false);
  const { glosses, stemGlosses = [], rules = [] } = decisions;
  const glossItems = [
    ...glosses.map(({ affix, direction, gloss }) => ({ form: affix, role: direction, text: gloss })),
    ...stemGlosses.map(({ stem, gloss }) => ({ form: stem, role: 'stem' as const, text: gloss })),
  ].map(({ form, role, text }) => ({
    key: `${role} ${form}`,
    name: `the gloss of ${formatAffix(form)}`,
    remove: () => gloss({ role, forms: [form] }, ''),
    content: (
      <>
        {role === 'stem' ? (
          link({ role, forms: [form] })
        ) : (
          <Inspect subject={{ kind: 'affix', text: form, direction: role }} />
        )}{' '}
        <span className="small muted">{role}</span> <bdi className="chip">{text}</bdi>
      </>
    ),
  }));
  const checked = checkedWords(decisions);
  const learns = methodNamed(useApp(({ view }) => view.method)).learnsFromCuts;
  const words = decisions.words.map((forms) => {
    const word = forms.join('');
    const { roles, confirmed, local } = checked.get(word) ?? {};
    const content = (
      <>
        <Inspect subject={{ kind: 'word', text: word }}>
          {roles ? (
            <Morphs morphs={forms.map((form, at) => ({ form, role: roles[at] }))} />
          ) : (
            <bdi>{forms.join(' + ')}</bdi>
          )}
        </Inspect>
        {confirmed && <span className="small muted"> confirmed</span>}
        {local && learns && <span className="small muted"> changes only words like it</span>}
      </>
    );
    return { key: word, name: word, content, remove: () => correctWord(word) };
  });
  const ruleItems = rules.map((rule, at) => ({
    key: String(at),
    name: describeRule(rule),
    remove: () => forget('rules', rule),
    content: (
      <>
        {describeRule(rule)}
        {rule.except && (
          <span className="small muted">
            , except in <bdi>{rule.except.join(', ')}</bdi>
          </span>
        )}
      </>
    ),
  }));
  if (isRuling)
    return (
      <Modal key="rule" title="Make a rule" onClose={onClose}>
        <RuleForm onDone={onClose} />
      </Modal>
    );
  return (
    <Modal title="Your decisions" onClose={onClose}>
      <p className="muted">
        {countDecisions(decisions) === 0 &&
          'None yet. Click a word, a morpheme or a paradigm to decide on it. '}
        Decisions override every method and setting, and can serve as an answer key in Score.
      </p>
      <p>
        <button type="button" onClick={() => setRuling(true)}>
          Make a rule…
        </button>
      </p>
      <LearnAll onDone={onClose} />
      <div className="stack" onClick={({ target }) => (target as Element).closest('.mention') && onClose()}>
        <Items title="Rules" items={ruleItems} />
        <Items title="Morphemes" items={morphemeItems(decisions)} />
        <Items title="Slots and templates" items={slotItems(decisions)} />
        <Items title="Paradigms" items={paradigms} />
        <Items title="Glosses" items={glossItems} />
        <Items title="Checked words" items={words} />
      </div>
    </Modal>
  );
}
