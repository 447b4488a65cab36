import { Fragment } from 'react';
import type { MorphemeLabel } from '../../engine/browse/morphemes.ts';
import { morphemeId, parseMorphemeId } from '../../grammar/morpheme-id.ts';
import type { RoledMorph } from '../../grammar/role.ts';
import { useApp } from '../state/store.ts';
import { Inspect } from './mention.tsx';
import { directionOf } from './pieces.ts';
import './morpheme.css';

/** `qa-`, `ev` or `-lar`. */
export const hyphenated = ({ form, role }: RoledMorph): string =>
  role === 'prefix' ? `${form}-` : role === 'suffix' ? `-${form}` : form;

export { slotName } from '../../grammar/slot-name.ts';

/** The label of a morph whose morpheme the view does not know. */
export const labelOfMorph = ({ form, role }: RoledMorph): MorphemeLabel => ({
  id: morphemeId(form, role),
  role,
  forms: [form],
});

export function FormText({ form, role }: RoledMorph) {
  return (
    <bdi dir={directionOf(form)} className={`form ${role}`}>
      {hyphenated({ form, role })}
    </bdi>
  );
}

interface Props {
  morpheme: MorphemeLabel;
  /** How many of its forms to show. */
  most?: number;
}

/** `-lar ~ -ler PL`. */
export function MorphemeName({ morpheme: { forms, role, gloss, homonym, underlying }, most = 4 }: Props) {
  return (
    <span className="morpheme-name" title={forms.length > most ? forms.join(' ~ ') : undefined}>
      {forms.slice(0, most).map((form, at) => (
        <Fragment key={form}>
          {at > 0 && ' '}
          <span className="variant">
            {at > 0 && <span className="muted">~ </span>}
            <FormText {...{ form, role }} />
            {at === most - 1 && forms.length > most && <span className="muted"> …</span>}
          </span>
        </Fragment>
      ))}
      {homonym && <sub>{homonym}</sub>}
      {underlying && !forms.includes(underlying) && (
        <span className="muted" title="Underlying form">
          {' |'}
          <bdi>{underlying}</bdi>|
        </span>
      )}
      {gloss && <bdi className="gloss"> {gloss}</bdi>}
    </span>
  );
}

/** A morpheme that leads to its inspector. */
export function MorphemeLink({ morpheme, most, className }: Props & { className?: string }) {
  const current = useApp(({ view: { subject } }) => {
    if (subject?.kind !== 'morpheme') return false;
    const { form, role, homonym } = parseMorphemeId(subject.text);
    return (
      subject.text === morpheme.id ||
      (role === morpheme.role && homonym === morpheme.homonym && morpheme.forms.includes(form))
    );
  });
  return (
    <Inspect subject={{ kind: 'morpheme', text: morpheme.id }} {...{ current, className }}>
      <MorphemeName {...{ morpheme, most }} />
    </Inspect>
  );
}

/** A paradigm's stem. Where the grammar does not have it, the inspector shows the words that begin with it. */
export function StemLink({ stem }: { stem: string }) {
  return (
    <Inspect subject={{ kind: 'morpheme', text: morphemeId(stem, 'stem') }}>
      <bdi>{stem}</bdi>
    </Inspect>
  );
}
