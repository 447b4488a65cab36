import { useState } from 'react';

/** How many rows of a list to show: `first`, tripled on each request, and `first` again for another subject. */
export function useMore(subject: unknown, first: number): [count: number, more: () => void] {
  const key = JSON.stringify(subject);
  const [state, setState] = useState({ key, count: first });
  const count = state.key === key ? state.count : first;
  return [count, () => setState({ key, count: count + Math.min(2 * count, 200) })];
}
