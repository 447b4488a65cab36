import { useState } from 'react';
import type { MorphemeLabel } from '../../../engine/browse/morphemes.ts';
import { plural } from '../../../support/text.ts';
import { useQuery } from '../../state/queries.ts';
import { isolated } from '../../ui/affix-label.ts';
import { Modal } from '../../ui/modal.tsx';
import { hyphenated, MorphemeName } from '../../ui/morpheme.tsx';
import { Section } from '../../ui/section.tsx';
import { joinMorphemes, morphemeQueries } from './decide-morphemes.ts';
import { GlossField } from './gloss-field.tsx';
import { HomonymForm } from './homonym-form.tsx';
import { MoveForm } from './move-form.tsx';
import { RulePreview } from './rule-form.tsx';
import { SplitForm } from './split-form.tsx';

function JoinForm({ morpheme, onDone }: { morpheme: MorphemeLabel; onDone(): void }) {
  const [text, setText] = useState('');
  const { data } = useQuery(morphemeQueries.partners, { id: morpheme.id, text, most: 8 });
  return (
    <div className="section">
      <p>The two become forms of one morpheme, with one gloss and one place in a slot.</p>
      <input
        type="search"
        dir="auto"
        autoFocus
        aria-label={`Find a ${morpheme.role} to join with`}
        placeholder="A form or a gloss"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {data?.length === 0 && <p className="small muted">No other {morpheme.role} matches.</p>}
      {data?.map((other) => (
        <button
          key={other.id}
          type="button"
          className="row"
          onClick={() => {
            joinMorphemes(morpheme, other);
            onDone();
          }}
        >
          <MorphemeName morpheme={other} /> <span className="small muted">{plural(other.words, 'word')}</span>
        </button>
      ))}
    </div>
  );
}

interface Props {
  morpheme: MorphemeLabel;
  /** False where no word of the corpus has it. */
  isFound: boolean;
  /** The word in which it was clicked. */
  word?: string;
}

export function MorphemeDecisions({ morpheme, isFound, word }: Props) {
  const { id, role, forms, homonym, gloss, glossOrigin } = morpheme;
  const [open, setOpen] = useState<string>();
  const onDone = () => setOpen(undefined);
  const name = isolated(hyphenated({ form: forms[0], role }));
  const shared = { morpheme, word, onDone };
  const actions = [
    ...(homonym
      ? [
          {
            label: 'Choose its words…',
            title: `The words that have this ${name}`,
            form: <HomonymForm {...shared} />,
          },
        ]
      : [
          { label: 'Join with…', title: `Join ${name} with another ${role}`, form: <JoinForm {...shared} /> },
          { label: 'Split…', title: `Split ${name}`, form: <SplitForm {...shared} /> },
          {
            label: 'Not a morpheme…',
            title: `Reject ${name}`,
            form: <RulePreview rule={{ kind: 'reject', role, forms }} action="Reject it" onDone={onDone} />,
          },
        ]),
    ...(role === 'stem'
      ? []
      : [{ label: 'Move…', title: `Move ${name} to another slot`, form: <MoveForm {...{ id, onDone }} /> }]),
  ];
  const action = actions.find(({ label }) => label === open);
  return (
    <Section title="Gloss">
      <GlossField morpheme={morpheme} fromFiles={glossOrigin === 'file' ? gloss : undefined} />
      {glossOrigin === 'file' && <p className="small muted">From your files. Type to give it your own.</p>}
      {isFound && (
        <p className="small actions row wrap" role="group" aria-label="Correct this morpheme">
          {actions.map(({ label }) => (
            <button key={label} type="button" onClick={() => setOpen(label)}>
              {label}
            </button>
          ))}
        </p>
      )}
      {action && (
        <Modal title={action.title} onClose={onDone}>
          {action.form}
        </Modal>
      )}
    </Section>
  );
}
