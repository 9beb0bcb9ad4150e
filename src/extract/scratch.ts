const CAPACITY = 8 << 20;

interface ArrayType<T> {
  BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

const buffer = new ArrayBuffer(CAPACITY);
let used = 0;

/** An array of zeros that lasts until `releaseScratch`. A small file needs some twenty, and allocating each would cost as much as lexing it. */
export function scratch<T>(Type: ArrayType<T>, length: number): T {
  const bytes = Math.ceil((length * Type.BYTES_PER_ELEMENT) / 8) * 8;
  if (used + bytes > CAPACITY) return new Type(length);
  used += bytes;
  return new Type(buffer, used - bytes, length);
}

export function releaseScratch(): void {
  new Uint8Array(buffer, 0, used).fill(0);
  used = 0;
}
