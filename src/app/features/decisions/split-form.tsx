import { useState } from 'react';
import type { MorphemeLabel } from '../../../engine/browse/morphemes.ts';
import { FormText, hyphenated } from '../../ui/morpheme.tsx';
import { separateForms } from './decide-morphemes.ts';
import { HomonymForm } from './homonym-form.tsx';
import { RuleForm } from './rule-form.tsx';

interface Props {
  morpheme: MorphemeLabel;
  word?: string;
  onDone(): void;
}

function FormsForm({ morpheme, onDone }: Props) {
  const { forms, role } = morpheme;
  const [leaving, setLeaving] = useState(forms.slice(-1));
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        separateForms(morpheme, leaving);
        onDone();
      }}
    >
      <p>Tick the forms that are another morpheme.</p>
      <p className="row wrap">
        {forms.map((form) => (
          <label key={form}>
            <input
              type="checkbox"
              checked={leaving.includes(form)}
              onChange={({ target }) =>
                setLeaving(forms.filter((each) => (each === form ? target.checked : leaving.includes(each))))
              }
            />{' '}
            <FormText {...{ form, role }} />
          </label>
        ))}
      </p>
      <p>
        <button
          type="submit"
          className="primary"
          disabled={leaving.length === 0 || leaving.length === forms.length}
        >
          Separate
        </button>
      </p>
    </form>
  );
}

/** The three ways in which what was taken for one morpheme may be two. */
export function SplitForm(props: Props) {
  const { forms, role } = props.morpheme;
  const start = hyphenated({ form: forms[0], role });
  const ways = [
    { label: 'Two morphs in a row', form: <RuleForm start={start} onDone={props.onDone} /> },
    ...(forms.length > 1 ? [{ label: 'Its forms differ in meaning', form: <FormsForm {...props} /> }] : []),
    { label: 'One form, two meanings', form: <HomonymForm {...props} /> },
  ];
  const [way, setWay] = useState(0);
  return (
    <>
      <p className="row wrap" role="group" aria-label="How to split it">
        {ways.map(({ label }, at) => (
          <button key={label} type="button" aria-pressed={at === way} onClick={() => setWay(at)}>
            {label}
          </button>
        ))}
      </p>
      {ways.at(way)?.form}
    </>
  );
}
