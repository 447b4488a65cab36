import type { ComponentProps } from 'react';

interface Props extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  onChange(text: string): void;
}

/** The search field of a toolbar, for text in any direction. It takes the spare width unless it has a `size`. */
export function FilterField({ label, onChange, ...rest }: Props) {
  return (
    <input
      type="search"
      dir="auto"
      className={rest.size ? undefined : 'filter'}
      aria-label={label}
      onChange={({ target }) => onChange(target.value)}
      {...rest}
    />
  );
}
