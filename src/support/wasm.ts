import { once } from './collections.ts';
import { Refusal } from './refusal.ts';

/** Of an array or an object in an instance's memory. */
export type Address = number;

type Numbers = Uint8Array | Uint16Array | Int32Array | Float32Array | Float64Array;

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

  /** It becomes empty if the instance allocates again. */
  view<T>(
    Kind: new (buffer: ArrayBuffer, address: Address, length: number) => T,
    address: Address,
    length: number,
  ): T {
    return new Kind(this.exports.memory.buffer, address >>> 0, length);
  }
}

/** `base64` is what `scripts/build-wasm.js` wrote. It is compiled when the first instance is asked for. */
export function instancesOf<Exports>(base64: string): () => Instance<Exports> {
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
  return () => {
    // First, as it gives the clearer error.
    const module = compiled();
    return new Instance(new WebAssembly.Instance(module).exports as Exports & Common);
  };
}
