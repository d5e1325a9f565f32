import { checkString, outOfRange } from '../base/guards.js';
import { firstLoneSurrogate, stringOfUnits, Unicode } from '../text/code-points.js';
import { decodeKeepingBytes, STRAY_BYTE } from '../text/stray-bytes.js';
import { WordListError } from './errors.js';

/** Enough bytes to tell UTF-16 without a byte-order mark. */
const SNIFF_LENGTH = 4096;
/** Stands for what could not be decoded, where no one byte is to blame. */
const DAMAGE = '\udc00';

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

function isEncoding(name: string | undefined): boolean {
  try {
    return name !== undefined && new TextDecoder(name) !== undefined;
  } catch {
    return false;
  }
}

interface DecoderOptions {
  /** For input that someone may be typing, and who then waits for the answer to a first line. */
  readonly isLive?: boolean;
  /** The encoding that a file of this kind names at its start. */
  readonly namedIn?: (start: string) => string | undefined;
}

/**
 * Turns the chunks of a file into text, which does not depend on where they end. What cannot be decoded becomes a lone
 * surrogate, which `explainDamage` accounts for.
 */
export class ListDecoder {
  readonly #declared: string | undefined;
  readonly #options: DecoderOptions;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  /** The start of the file until its encoding is known, and then the start of a character whose end has not arrived. */
  #held = new Uint8Array(0);

  constructor(encoding: string | undefined, options: DecoderOptions = {}) {
    if (encoding !== undefined) checkString('encoding', encoding);
    if (encoding !== undefined && !isEncoding(encoding)) {
      throw outOfRange('encoding', 'the name of an encoding, such as windows-1252', encoding);
    }
    this.#declared = encoding;
    this.#options = options;
  }

  /** Known once the start of the file has been decoded. */
  get encoding(): string {
    return this.#decoder?.encoding ?? 'utf-8';
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = chunk;
    if (this.#held.length > 0) {
      bytes = new Uint8Array(this.#held.length + chunk.length);
      bytes.set(this.#held);
      bytes.set(chunk, this.#held.length);
    }
    if (this.#decoder === undefined) {
      if (bytes.length < SNIFF_LENGTH && !isLast && !(this.#options.isLive && isPlainLine(bytes)))
        return this.#hold(bytes, 0, '');
      const start = bytes.subarray(0, SNIFF_LENGTH);
      const refusal = NOT_TEXT.find(([mark]) => startsWithBytes(start, mark));
      if (refusal) throw new WordListError(1, refusal[1]);
      const [mark = [], marked] = MARKS.find(([own]) => startsWithBytes(start, own)) ?? [];
      const named = this.#options.namedIn?.(stringOfUnits(start));
      this.#decoder = new TextDecoder(
        marked ?? this.#declared ?? unmarkedUtf16(start) ?? (isEncoding(named) ? named : 'utf-8'),
      );
      bytes = bytes.subarray(mark.length);
    }
    const decoder = this.#decoder;
    if (decoder.encoding === 'utf-8') {
      const end = isLast ? bytes.length : endOfWholeCharacters(bytes);
      return this.#hold(bytes, end, decodeKeepingBytes(bytes.subarray(0, end)));
    }
    if (decoder.encoding.startsWith('utf-16')) return this.#decodeUtf16(bytes, decoder.encoding.endsWith('le'), isLast);
    // Always as a stream: some versions of Node decode windows-1252 as Latin-1 when given all of it at once.
    const text = decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : '');
    return this.#hold(bytes, bytes.length, text.replaceAll('\ufffd', DAMAGE));
  }

  /** Why a stretch of the text is not what the file held, if it is not. */
  explainDamage(text: string): string | undefined {
    const at = firstLoneSurrogate(text);
    if (at < 0 || this.#decoder === undefined) return undefined;
    const encoding = this.#decoder.encoding.toUpperCase();
    if (encoding.startsWith('UTF-16'))
      return `not valid ${encoding}: half of a character is missing. Save the file again.`;
    const byte =
      encoding === 'UTF-8' ? ` (byte 0x${(text.charCodeAt(at) - STRAY_BYTE).toString(16).toUpperCase()})` : '';
    return `not valid ${encoding}${byte}. If the file is in a Windows code page, pass --encoding windows-1252 or the like.`;
  }

  #decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean, isLast: boolean): string {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const units = Uint16Array.from({ length: bytes.length >> 1 }, (_, index) =>
      view.getUint16(2 * index, isLittleEndian),
    );
    if (isLast) return stringOfUnits(units) + (bytes.length % 2 === 1 ? ` ${DAMAGE}` : '');
    const last = units[units.length - 1];
    const end = units.length - Number(last >= Unicode.SurrogateStart && last < Unicode.LowSurrogateStart);
    return this.#hold(bytes, 2 * end, stringOfUnits(units.subarray(0, end)));
  }

  #hold(bytes: Uint8Array, from: number, text: string): string {
    this.#held = Uint8Array.from(bytes.subarray(from));
    return text;
  }
}

/** Whole lines of UTF-8 with no control character, which UTF-16 hardly ever is. */
function isPlainLine(bytes: Uint8Array): boolean {
  const isControl = (byte: number): boolean => byte < 0x09 || (byte > 0x0d && byte < 0x20);
  return (
    bytes.length > 1 &&
    bytes[bytes.length - 1] === 0x0a &&
    !bytes.some(isControl) &&
    firstLoneSurrogate(decodeKeepingBytes(bytes)) < 0
  );
}

function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let start = bytes.length - 1; start >= Math.max(0, bytes.length - 3); start--) {
    if (bytes[start] >= 0xc0) return Math.clz32(~bytes[start] << 24) > bytes.length - start ? start : bytes.length;
  }
  return bytes.length;
}

/** In UTF-16 each ASCII character, line ends included, has a zero byte on the same side. Other text has none. */
function unmarkedUtf16(start: Uint8Array): string | undefined {
  // UTF-8 with a stray zero in it would read as a few Chinese characters, in which no checker finds fault.
  const asUtf8 = decodeKeepingBytes(start.subarray(0, endOfWholeCharacters(start)));
  if (/[a-z ]{4}|[^\0-\x7f]{2}/.test(asUtf8) && firstLoneSurrogate(asUtf8) < 0) return undefined;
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
