/** Adds a value to a hash. */
export function mix(hash: i32, value: i32): i32 {
  return (hash ^ (hash >>> 15) ^ value) * 0x9e3779b1;
}
