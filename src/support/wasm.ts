import { once } from './collections.ts';
import { Refusal } from './refusal.ts';

/** Of an array or an object in an instance's memory. */
export type Address = number;

type Numbers = Uint8Array | Uint16Array | Int32Array | Float32Array | Float64Array;
type ArrayKind<T> = new (buffer: ArrayBuffer, address: Address, length: number) => T;

interface Common {
  memory: WebAssembly.Memory;
  allocate(bytes: number): Address;
}

/** A running copy of an `assembly` folder. It frees nothing until it is dropped, so each piece of work takes a new one. */
export class Instance<Exports> {
  constructor(readonly exports: Exports & Common) {}

  put(array: Numbers): Address {
    const { buffer, byteOffset, byteLength } = array;
    const address = this.exports.allocate(byteLength);
    this.view(Uint8Array, address, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength));
    return address;
  }

  putAll<Name extends string>(arrays: Record<Name, Numbers>): Record<Name, Address> {
    const entries = Object.entries<Numbers>(arrays).map(([name, array]) => [name, this.put(array)]);
    return Object.fromEntries(entries) as Record<Name, Address>;
  }

  /** It outlasts the instance, and does not keep the instance's memory in use. */
  copy<T extends Numbers>(Kind: ArrayKind<T>, address: Address, length: number): T {
    return this.view(Kind, address, length).slice() as T;
  }

  /** It becomes empty if the instance allocates again. */
  view<T>(Kind: ArrayKind<T>, address: Address, length: number): T {
    return new Kind(this.exports.memory.buffer, address >>> 0, length);
  }
}

type NewInstance<Exports> = (memory?: WebAssembly.Memory) => Instance<Exports>;

/** `base64` is what `scripts/build-wasm.js` wrote. It is compiled when the first instance is asked for. */
export function instancesOf<Exports>(base64: string): NewInstance<Exports> {
  const compiled = once(() => {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    try {
      return new WebAssembly.Module(bytes);
    } catch (error) {
      throw new Refusal(
        `This method needs WebAssembly with SIMD, which is missing or turned off here (${(error as Error).message}). Use a newer browser, or another method such as ParaMor.`,
      );
    }
  });
  return (memory) => {
    // First, as it gives the clearer error.
    const module = compiled();
    const env = { memory: memory ?? new WebAssembly.Memory({ initial: 1 }) };
    return new Instance(new WebAssembly.Instance(module, { env }).exports as Exports & Common);
  };
}

let spare: WeakRef<{ memory: WebAssembly.Memory; used: number }> | undefined;

/**
 * Lends an instance for the length of `work`, which must keep no view of it. The next such work gets the same memory,
 * unless it has been collected: clearing a page is many times quicker than having a new one from the system.
 */
export async function withInstance<Exports, T>(
  newInstance: NewInstance<Exports>,
  work: (instance: Instance<Exports>) => Promise<T>,
): Promise<T> {
  const last = spare?.deref();
  spare = undefined;
  if (last) new Uint8Array(last.memory.buffer, 0, last.used).fill(0);
  const instance = newInstance(last?.memory);
  const result = await work(instance);
  spare = new WeakRef({ memory: instance.exports.memory, used: instance.exports.allocate(0) >>> 0 });
  return result;
}
