import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { checkString, outOfRange } from '../base/guards.js';
import { lineAt } from './lines.js';

const LONGEST_BOM = 3;
/** No byte-order mark starts with a smaller byte. */
const LEAST_BOM_BYTE = 0xef;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const BINARY_CONTROL = /[\0-\x08\x0e-\x19]/;

/** Bytes that are not text in the encoding that they were read in. */
export class DecodeError extends Error {
  override readonly name = 'DecodeError';
  /** Counted from 1. */
  readonly line: number;
  /** What is wrong and what to do, without the line. */
  readonly reason: string;
  /** What is wrong, for a caller that has no `--encoding` to offer. */
  readonly problem: string;
  /** The bytes are binary data, or UTF-16 with no byte-order mark, rather than text in some other code page. */
  readonly isBinary: boolean;

  constructor(line: number, encoding: string, isBinary: boolean) {
    const problem = isBinary ? `this is not text in ${encoding.toUpperCase()}` : `not valid ${encoding.toUpperCase()}`;
    const example = isBinary ? 'utf-16le' : 'windows-1252';
    const reason = `${problem}. Save the file as UTF-8, or name its encoding, as in --encoding ${example}.`;
    super(`line ${line}: ${reason}`);
    this.line = line;
    this.reason = reason;
    this.problem = problem;
    this.isBinary = isBinary;
  }
}

export function isEncoding(label: string | undefined): label is string {
  try {
    return label !== undefined && new TextDecoder(label) !== undefined;
  } catch {
    return false;
  }
}

export function checkEncoding(label: unknown): void {
  if (label === undefined) return;
  checkString('encoding', label);
  if (!isEncoding(label)) throw outOfRange('encoding', 'the name of an encoding, such as windows-1252', label);
}

/**
 * Decodes a file chunk by chunk. The encoding is that of the byte-order mark, else the declared one, else UTF-8.
 * Invalid bytes and NUL characters throw a `DecodeError`.
 */
export class StrictDecoder {
  readonly #declared: string;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  /** The first bytes, while they may be an incomplete byte-order mark. */
  #start: number[] = [];
  #line = 1;
  #endsInReturn = false;

  constructor(declared?: string) {
    checkEncoding(declared);
    this.#declared = declared ?? 'utf-8';
  }

  /** The standard name of the encoding, once the start of the file has been decoded. */
  get encoding(): string {
    return this.#decoder?.encoding ?? this.#declared;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = chunk;
    if (this.#decoder === undefined) {
      if (this.#start.length > 0) bytes = Uint8Array.from([...this.#start, ...chunk]);
      if (!isLast && bytes.length < LONGEST_BOM && !(bytes[0] < LEAST_BOM_BYTE)) {
        this.#start = [...bytes];
        return '';
      }
      this.#decoder = new TextDecoder(getBOMEncoding(bytes) ?? this.#declared, { fatal: true });
    }
    const { encoding } = this.#decoder;
    let text: string;
    try {
      // Outside of stream mode, some versions of Node decode windows-1252 as Latin-1.
      text = this.#decoder.decode(bytes, { stream: !isLast || encoding === 'windows-1252' });
    } catch {
      throw this.#errorIn(bytes);
    }
    const nul = text.indexOf('\0');
    if (nul >= 0) throw new DecodeError(this.#lineAt(text, nul), encoding, true);
    if (!isLast && text !== '') {
      this.#line = this.#lineAt(text, text.length);
      this.#endsInReturn = text.endsWith('\r');
    }
    return text;
  }

  #lineAt(text: string, offset: number): number {
    const continuesLineEnd = this.#endsInReturn && offset > 0 && text.startsWith('\n');
    return this.#line + lineAt(text, offset) - (continuesLineEnd ? 2 : 1);
  }

  /** A strict decoder does not say where it failed, so a lenient one finds the line for the message. */
  #errorIn(bytes: Uint8Array): DecodeError {
    const text = new TextDecoder(this.encoding).decode(bytes);
    // A later chunk may start inside a character, which is no error.
    const from = this.#line > 1 ? text.search(/[^\ufffd]/) : 0;
    const offset = Math.max(0, text.indexOf('\ufffd', from));
    return new DecodeError(this.#lineAt(text, offset), this.encoding, BINARY_CONTROL.test(text));
  }
}
