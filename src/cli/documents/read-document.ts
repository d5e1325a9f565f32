// Reads a document from a file, from git's index or from a stream, and decodes it.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { LIMIT, limitError } from '../../spell/documents/limits.js';
import { fileNameOf, plainTextKind, type Syntax, syntaxByName, syntaxByStart } from '../../spell/documents/syntax.js';
import { DecodeError, isEncoding, StrictDecoder } from '../../text/decode.js';
import type { ParsedArguments } from '../command.js';
import { UsageError } from '../errors.js';
import { statsOf } from '../file-identity.js';
import { linesOf, openInput, STANDARD_INPUT } from '../input.js';
import type { FileEntry } from './file-entry.js';
import { syntaxFlag } from './flags.js';
import { readParagraphs } from './paragraphs.js';
import { holdsPrivateKey } from './unread-files.js';

/** A document that declares its encoding does so within this many bytes. */
const DECLARATION_LENGTH = 4096;
const CHARSET = /<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w:.-]+)|^<\?xml\s[^<>]*?encoding=["']([\w:.-]+)/i;
/** As Python, Ruby and Emacs read it, in one of the first two lines. */
const CODING = /^(?:.*\n)?[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/;

const LESS_THAN = 0x3c;
/** Binary data has a far larger share of NUL bytes. */
const MAX_STRAY_SHARE = 0.01;

/** A whole document, or some lines of plain text. */
export interface DocumentChunk {
  readonly text: string;
  /** Present if the chunk is all of an uncompressed file, which can then be written back. */
  readonly stored?: { readonly bytes: Uint8Array; readonly encoding: string };
}

/** A file that a search found is not checked. The user is told so, but the command does not fail. */
export class SkippedFileError extends UsageError {}

/** The encoding that a page or a source file declares. As in a browser, UTF-16 and unknown names are ignored. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, DECLARATION_LENGTH)).toString('latin1');
  const [, inMeta, inXml] = CHARSET.exec(start.replace(/<!--.*?(-->|$)/gs, '')) ?? [];
  const coding = CODING.exec(start)?.[1]
    .replace(/-(unix|dos|mac)$/, '')
    .replaceAll('_', '-')
    .replace(/^latin-/i, 'latin');
  const name = inMeta ?? inXml ?? coding;
  return isEncoding(name) && !/^utf-?16/i.test(name) ? name : undefined;
}

/** The bytes of a document that can be had at once. A stream, a compressed file and a very large file have none. */
function bytesOf({ path, readStaged }: FileEntry): Uint8Array | undefined {
  if (readStaged !== undefined) return readStaged();
  const stats = path === STANDARD_INPUT ? undefined : statsOf(path);
  const bytes = stats?.isFile() && stats.size <= LIMIT.wholeBytes ? readFileSync(path) : undefined;
  return bytes?.[0] === 0x1f && bytes[1] === 0x8b ? undefined : bytes;
}

/** Whether a file that did not decode was meant as text: its name says so, or only a stray byte is out of place. */
function seemsMeantAsText(name: string, bytes: Uint8Array | undefined): boolean {
  // Any name like `.DS_Store` is read as code, so it proves nothing.
  if (!/^\.\w+$/.test(name) && (syntaxByName(name) !== undefined || plainTextKind(name) !== 'unknown')) return true;
  if (bytes === undefined || !isUtf8(bytes)) return false;
  return bytes.filter((byte) => byte === 0).length <= Math.max(1, MAX_STRAY_SHARE * bytes.length);
}

/**
 * Plain text from a stream comes a paragraph at a time, unless `isWhole` is set. A binary file is an error if it was
 * named, and yields nothing if a search found it.
 */
export async function* readDocument(
  entry: FileEntry,
  args: ParsedArguments,
  { isWhole = false } = {},
): AsyncGenerator<DocumentChunk> {
  const { path, folder } = entry;
  const name = fileNameOf(path);
  const syntax = syntaxFlag(args) ?? syntaxByName(name);
  const stored = bytesOf(entry);
  try {
    if (stored === undefined && (syntax ?? 'text') === 'text' && !isWhole) {
      yield* streamed((await openInput(path, args.terminal)).chunks, syntax, args);
      return;
    }
    const bytes = stored ?? (await gathered((await openInput(path, args.terminal)).chunks));
    const mayDeclare = syntax === 'html' || syntax === 'code' || (syntax === undefined && bytes[0] === LESS_THAN);
    const decoder = new StrictDecoder(args.text('encoding') ?? (mayDeclare ? declaredEncoding(bytes) : undefined));
    const text = decoder.decode(bytes, true);
    if (folder === undefined || !holdsPrivateKey(text))
      yield { text, stored: stored && { bytes, encoding: decoder.encoding } };
    else throw new SkippedFileError(`${path}: not checked, since it holds a private key.`);
  } catch (error) {
    if (!(error instanceof DecodeError && error.isBinary && folder !== undefined)) throw error;
    if (seemsMeantAsText(name, stored))
      throw new SkippedFileError(`${path}:${error.line}: not checked, since ${error.reason}`);
  }
}

const tooLarge = (): RangeError => limitError('this document has over', LIMIT.wholeBytes, 'bytes');

async function gathered(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const held: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    length += chunk.length;
    if (length > LIMIT.wholeBytes) throw tooLarge();
  }
  return Buffer.concat(held);
}

/** Only plain text can be read in parts, so a stream that turns out to be something else is gathered after all. */
async function* streamed(
  chunks: AsyncIterable<Uint8Array>,
  known: Syntax | undefined,
  args: ParsedArguments,
): AsyncGenerator<DocumentChunk> {
  let syntax = known;
  let whole = '';
  for await (const text of readParagraphs(linesOf(chunks, args.text('encoding')))) {
    syntax ??= syntaxByStart(text);
    if (syntax === 'text') yield { text };
    else whole += text;
    if (whole.length > LIMIT.wholeBytes) throw tooLarge();
  }
  if (whole !== '') yield { text: whole };
}
