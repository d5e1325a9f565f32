import { checkEncoding, DecodeError, isEncoding, StrictDecoder } from '../text/decode.js';
import { WordListError } from './errors.js';
import { refuseOtherFiles } from './other-files.js';
import { aspellEncoding, isAspellHeader, UNDECLARED_ENCODING } from './readers/aspell.js';
import { vimEncoding } from './readers/vim.js';

/** A list that declares its encoding does so within this many bytes. */
const HEAD_LENGTH = 4096;

/** Decodes the chunks of a word list. Without a byte-order mark or an option, its header may declare the encoding. */
export class ListDecoder {
  readonly #encoding: string | undefined;
  #decoder: StrictDecoder | undefined;
  /** The bytes so far, until there are enough to hold a header. */
  #head: Uint8Array = new Uint8Array(0);
  /** Replaces the usual advice on bytes that do not decode. */
  #advice: string | undefined;

  constructor(encoding: string | undefined) {
    checkEncoding(encoding);
    this.#encoding = encoding;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = this.#decoder === undefined ? this.#appendToHead(chunk) : chunk;
    if (this.#decoder === undefined && bytes.length < HEAD_LENGTH && !isLast) return '';
    this.#decoder ??= this.#createDecoder(String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH)));
    try {
      return this.#decoder.decode(bytes, isLast);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      throw new WordListError(
        error.line,
        this.#advice === undefined ? error.reason : `${error.problem}. ${this.#advice}`,
      );
    }
  }

  #appendToHead(chunk: Uint8Array): Uint8Array {
    const head = new Uint8Array(this.#head.length + chunk.length);
    head.set(this.#head);
    head.set(chunk, this.#head.length);
    this.#head = head;
    return head;
  }

  /** `head` is the start of the file, with one character for each byte. */
  #createDecoder(head: string): StrictDecoder {
    // A binary file would not decode, so it has to be recognised now. The parser checks the decoded text as well.
    refuseOtherFiles(head, true);
    const declared = aspellEncoding(head) ?? vimEncoding(head);
    const encoding = this.#encoding ?? (isEncoding(declared) ? declared : undefined);
    if (encoding === undefined && isAspellHeader(head)) this.#advice = UNDECLARED_ENCODING;
    return new StrictDecoder(encoding);
  }
}
