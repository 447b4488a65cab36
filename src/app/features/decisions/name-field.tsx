import { useEffect, useRef } from 'react';
import type { Naming } from '../../../engine/browse/naming.ts';
import { nameSlot } from './decide-morphemes.ts';
import './decisions.css';

interface Props {
  /** What is named: "template 1". */
  of: string;
  name?: string;
  naming: Naming;
}

/**
 * The user's name for a slot or a template. It is saved on Enter or on leaving the field, and goes to what was on
 * screen when they began to type, though a new grammar may have come since.
 */
export function NameField({ of, name = '', naming }: Props) {
  const field = useRef<HTMLInputElement>(null);
  const begun = useRef<Omit<Required<Props>, 'of'>>(undefined);
  useEffect(() => {
    if (field.current && !begun.current) field.current.value = name;
  }, [name, naming]);
  return (
    <input
      ref={field}
      dir="auto"
      className="name-field"
      aria-label={`Name of ${of}`}
      placeholder="name it"
      size={1}
      defaultValue={name}
      onInput={() => (begun.current ??= { name, naming })}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') [begun.current, currentTarget.value] = [undefined, name];
        if (key === 'Enter' || key === 'Escape') currentTarget.blur();
      }}
      onBlur={({ target }) => {
        const typed = target.value.trim();
        if (begun.current && typed !== begun.current.name) nameSlot(begun.current.naming, typed);
        begun.current = undefined;
      }}
    />
  );
}
