import { hashOf } from '../../corpus/string-ids.ts';

/** The same for the same name, in the form of a UUID of version 8, whose bits are the maker's to choose. */
export function guidOf(name: string): string {
  const digits = [0, 1, 2, 3]
    .map((part) => (hashOf(`${part} ${name}`) >>> 0).toString(16).padStart(8, '0'))
    .join('');
  return digits.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-8$3-8$4-');
}
