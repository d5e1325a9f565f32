import { startsWithBytes } from '../base/buffers.js';
import { checkEncoding, DecodeError, isEncoding, StrictDecoder } from '../text/decode.js';
import { encodingNamedIn } from './dialects.js';
import { WordListError } from './errors.js';

/** A list that declares its encoding does so within this many bytes. */
const HEAD_LENGTH = 4096;

const NOT_TEXT: readonly (readonly [mark: readonly number[], reason: string])[] = [
  [[0x1f, 0x8b], 'this is gzip data. Decompress it first.'],
  [[0x50, 0x4b, 3, 4], 'this is a zip archive or a spreadsheet. Save the list as text or CSV.'],
];

/** Decodes the chunks of a word list, in the encoding of the options or else the one that its header declares. */
export class ListDecoder {
  readonly #encoding: string | undefined;
  #decoder: StrictDecoder | undefined;
  #head = new Uint8Array(0);

  constructor(encoding: string | undefined) {
    checkEncoding(encoding);
    this.#encoding = encoding;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = chunk;
    if (this.#decoder === undefined) {
      bytes = new Uint8Array(this.#head.length + chunk.length);
      bytes.set(this.#head);
      bytes.set(chunk, this.#head.length);
      this.#head = bytes as Uint8Array<ArrayBuffer>;
      if (bytes.length < HEAD_LENGTH && !isLast) return '';
      const refusal = NOT_TEXT.find(([mark]) => startsWithBytes(bytes, mark));
      if (refusal) throw new WordListError(1, refusal[1]);
      const named = encodingNamedIn(String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH)));
      this.#decoder = new StrictDecoder(this.#encoding ?? (isEncoding(named) ? named : undefined));
    }
    try {
      return this.#decoder.decode(bytes, isLast);
    } catch (error) {
      throw error instanceof DecodeError ? new WordListError(error.line, error.reason) : error;
    }
  }
}
