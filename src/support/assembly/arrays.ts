export type Bytes = StaticArray<u8>;
export type Units = StaticArray<u16>;
export type Ints = StaticArray<i32>;
export type Floats = StaticArray<f32>;
export type Doubles = StaticArray<f64>;

/** An instance never uses memory twice, so it is zero already. Left untouched, its pages cost nothing. */
function zeros<T>(length: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(__new(sizeof<T>() * usize(length), idof<StaticArray<T>>()));
}

export function ints(length: i32): Ints {
  return zeros<i32>(length);
}

export function floats(length: i32): Floats {
  return zeros<f32>(length);
}

export function doubles(length: i32): Doubles {
  return zeros<f64>(length);
}

/** Also gives JavaScript room for an array of any kind. */
export function allocate(bytes: i32): Bytes {
  return zeros<u8>(bytes);
}

/** The items from `at` on. The result has no `length`. */
export function tailOf<T>(array: StaticArray<T>, at: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(changetype<usize>(array) + sizeof<T>() * usize(at));
}

/** The four items from `at`, of an array of `i32` or `f32`. */
export function fourAt<T>(array: StaticArray<T>, at: i32): v128 {
  return v128.load(changetype<usize>(array) + 4 * at);
}

export function setFour<T>(array: StaticArray<T>, at: i32, values: v128): void {
  v128.store(changetype<usize>(array) + 4 * at, values);
}

/** `max` branches on its arguments, to treat NaN as the standard asks. This does not. */
export function atLeastZero(value: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(0), f64x2.splat(value)), 0);
}

export function doubled<T>(array: StaticArray<T>): StaticArray<T> {
  const larger = zeros<T>(2 * array.length);
  memory.copy(changetype<usize>(larger), changetype<usize>(array), sizeof<T>() * array.length);
  return larger;
}
