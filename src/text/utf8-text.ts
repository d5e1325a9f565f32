/** Offsets are converted by walking from the nearest of the checkpoints, which lie about this many bytes apart. */
const CHECKPOINT_STEP = 64;

/**
 * The length of the UTF-8 sequence at `start`. For an invalid one, it is the number of bytes that a decoder turns into
 * one U+FFFD.
 */
function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start];
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const wanted = Math.clz32(~lead << 24);
  // The second byte is where overlong forms, surrogates and values past U+10FFFF show.
  const second = bytes[start + 1];
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 1;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 1;
  let length = 1;
  while (length < wanted && (bytes[start + length] & 0xc0) === 0x80) length++;
  return length;
}

const unitsIn = (sequenceBytes: number): number => (sequenceBytes === 4 ? 2 : 1);

/** UTF-8 bytes decoded to a string, with conversions between byte offsets and UTF-16 offsets. */
export class Utf8Text {
  readonly text: string;
  readonly #bytes: Uint8Array;
  #checkpoints: { readonly bytes: Int32Array; readonly units: Int32Array } | undefined;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  }

  /** An offset between the halves of a surrogate pair moves to its end. */
  byteOffset(unitOffset: number): number {
    return this.#convert(unitOffset, 'units');
  }

  unitOffset(byteOffset: number): number {
    return this.#convert(byteOffset, 'bytes');
  }

  #convert(offset: number, given: 'bytes' | 'units'): number {
    const bytes = this.#bytes;
    if (this.text.length === bytes.length) return offset;
    this.#checkpoints ??= this.#buildCheckpoints();
    const known = this.#checkpoints[given];
    let low = 0;
    for (let high = known.length - 1; low < high; ) {
      const middle = (low + high + 1) >>> 1;
      if (known[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    let byte = this.#checkpoints.bytes[low];
    let unit = this.#checkpoints.units[low];
    while ((given === 'bytes' ? byte : unit) < offset) {
      const length = sequenceLength(bytes, byte);
      byte += length;
      unit += unitsIn(length);
    }
    return given === 'bytes' ? unit : byte;
  }

  #buildCheckpoints(): { bytes: Int32Array; units: Int32Array } {
    const count = Math.ceil(this.#bytes.length / CHECKPOINT_STEP);
    const checkpoints = { bytes: new Int32Array(count), units: new Int32Array(count) };
    for (let index = 0, byte = 0, unit = 0; index < count; index++) {
      while (byte < index * CHECKPOINT_STEP) {
        const length = sequenceLength(this.#bytes, byte);
        byte += length;
        unit += unitsIn(length);
      }
      checkpoints.bytes[index] = byte;
      checkpoints.units[index] = unit;
    }
    return checkpoints;
  }
}
