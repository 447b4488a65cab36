/** Lists of numbers, end to end. The items of a row lie from `starts[row]` to `starts[row + 1]`. */
export interface Rows {
  starts: Int32Array;
  items: Int32Array;
}

/** Lists each index of `keys` in the row that its key names, in ascending order. */
export function rowsOf(keys: Int32Array, count: number): Rows {
  const starts = new Int32Array(count + 1);
  keys.forEach((key) => starts[key]++);
  for (let row = 0; row < count; row++) starts[row + 1] += starts[row];
  const items = new Int32Array(keys.length);
  // A row fills from its end.
  for (let at = keys.length - 1; at >= 0; at--) items[--starts[keys[at]]] = at;
  return { starts, items };
}
