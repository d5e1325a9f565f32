import { checkString, outOfRange } from '../../base/guards.js';
import { WordListError } from './errors.js';

/** Enough bytes to tell UTF-16 without a byte-order mark. */
const SNIFF_LENGTH = 4096;

const MARKS: readonly (readonly [mark: readonly number[], encoding: string])[] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];

const NOT_TEXT: readonly (readonly [mark: readonly number[], reason: string])[] = [
  [[0xff, 0xfe, 0, 0], 'this is UTF-32. Save it as UTF-8.'],
  [[0, 0, 0xfe, 0xff], 'this is UTF-32. Save it as UTF-8.'],
  [[0x1f, 0x8b], 'this is gzip data. Decompress it first.'],
  [[0x50, 0x4b, 3, 4], 'this is a zip archive or a spreadsheet. Save the list as text or CSV.'],
];

export const startsWithBytes = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

function checkEncoding(encoding: unknown): void {
  if (encoding === undefined) return;
  checkString('encoding', encoding);
  try {
    new TextDecoder(encoding);
  } catch {
    throw outOfRange('encoding', 'the name of an encoding, such as windows-1252', encoding);
  }
}

/** Turns the chunks of a file into text. What cannot be decoded becomes U+FFFD, which `explainDamage` accounts for. */
export class ListDecoder {
  readonly #declared: string | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #held = new Uint8Array(0);
  #strayByte: number | undefined;

  constructor(encoding: string | undefined) {
    checkEncoding(encoding);
    this.#declared = encoding;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = chunk;
    if (this.#decoder === undefined) {
      if (this.#held.length > 0) {
        bytes = new Uint8Array(this.#held.length + chunk.length);
        bytes.set(this.#held);
        bytes.set(chunk, this.#held.length);
      }
      // A line end with no zero byte near it settles the matter at once, so a person typing gets an answer.
      const isPlainLine = bytes.length > 1 && bytes.at(-1) === 0x0a && !bytes.includes(0);
      if (bytes.length < SNIFF_LENGTH && !isLast && !isPlainLine) {
        this.#held = Uint8Array.from(bytes);
        return '';
      }
      this.#decoder = new TextDecoder(this.#detect(bytes.subarray(0, SNIFF_LENGTH)));
    }
    // Always as a stream: some versions of Node decode windows-1252 as Latin-1 when given all of it at once.
    const text = this.#decoder.decode(bytes, { stream: true }) + (isLast ? this.#decoder.decode() : '');
    if (this.#decoder.encoding === 'utf-8' && text.includes('\ufffd')) this.#strayByte ??= firstStrayByte(bytes);
    return text;
  }

  /** False where every U+FFFD so far was spelled out in the bytes. */
  get sawBadBytes(): boolean {
    return this.#strayByte !== undefined || this.#decoder?.encoding !== 'utf-8';
  }

  explainDamage(): string {
    const encoding = this.#decoder?.encoding.toUpperCase();
    if (encoding === undefined || (encoding === 'UTF-8' && this.#strayByte === undefined)) {
      return 'a character was lost (U+FFFD). Export the list again as UTF-8, or pass --encoding.';
    }
    const byte = this.#strayByte === undefined ? '' : ` (byte 0x${this.#strayByte.toString(16).toUpperCase()})`;
    return `not valid ${encoding}${byte}. If the file is in a Windows code page, pass --encoding windows-1252 or the like.`;
  }

  #detect(start: Uint8Array): string {
    const refusal = NOT_TEXT.find(([mark]) => startsWithBytes(start, mark));
    if (refusal) throw new WordListError(1, refusal[1]);
    const marked = MARKS.find(([mark]) => startsWithBytes(start, mark))?.[1];
    return marked ?? this.#declared ?? unmarkedUtf16(start) ?? 'utf-8';
  }
}

/** In UTF-16 each ASCII character, line ends included, has a zero byte on the same side. Other text has none. */
function unmarkedUtf16(start: Uint8Array): string | undefined {
  let lowByteFirst = 0;
  for (let index = 0; index + 1 < start.length; index += 2) {
    if ((start[index] === 0) === (start[index + 1] === 0)) continue;
    // Line ends count for more, since in Chinese they may be the only ASCII, and some letters have a zero low byte.
    const votes = (start[index] | start[index + 1]) <= 0x0d ? 16 : 1;
    lowByteFirst += start[index] === 0 ? -votes : votes;
  }
  if (Math.abs(lowByteFirst) <= start.length / 4) return undefined;
  return lowByteFirst > 0 ? 'utf-16le' : 'utf-16be';
}

/** The first byte that starts no whole UTF-8 sequence. The chunk may begin in the middle of one. */
function firstStrayByte(bytes: Uint8Array): number | undefined {
  const isContinuation = (index: number): boolean => (bytes[index] & 0xc0) === 0x80;
  for (let index = 0; index < bytes.length; ) {
    const lead = bytes[index++];
    const length = Math.clz32(~lead << 24);
    if (length > 4 || (length === 1 && index > 3)) return lead;
    for (let rest = length - 1; rest > 0; rest--) if (!isContinuation(index++)) return lead;
  }
  return undefined;
}
