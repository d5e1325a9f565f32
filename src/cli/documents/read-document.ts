import { readFileSync } from 'node:fs';
import { LIMIT, pastLimit } from '../../spell/documents/limits.js';
import { fileNameOf, type Syntax, syntaxByName, syntaxByStart } from '../../spell/documents/syntax.js';
import { DecodeError, isEncoding, StrictDecoder } from '../../text/decode.js';
import type { Call } from '../command.js';
import { statsOf } from '../identity.js';
import { linesOf, openInput, STANDARD_INPUT } from '../input.js';
import type { Found } from './find-files.js';
import { paragraphsOf } from './paragraphs.js';

/** A document that declares its encoding does so within this many bytes. */
const DECLARATION_LENGTH = 4096;
const CHARSET = /<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w:.-]+)|^<\?xml\s[^<>]*?encoding=["']([\w:.-]+)/i;
/** As Python, Ruby and Emacs read it, in one of the first two lines. */
const CODING = /^(?:.*\n)?[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/;

/** A whole document, or some lines of plain text. */
export interface Portion {
  readonly text: string;
  readonly syntax: Syntax;
  /** Where it is all of a plain file, which can then be written back. */
  readonly stored?: { readonly bytes: Uint8Array; readonly encoding: string };
}

/** The encoding that a page or a source file declares. As in a browser, UTF-16 and unknown names are ignored. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, DECLARATION_LENGTH));
  const [, inMeta, inXml] = CHARSET.exec(start.replace(/<!--.*?(-->|$)/gs, '')) ?? [];
  const coding = CODING.exec(start)?.[1]
    .replace(/-(unix|dos|mac)$/, '')
    .replaceAll('_', '-')
    .replace(/^latin-/i, 'latin');
  const name = inMeta ?? inXml ?? coding;
  return isEncoding(name) && !/^utf-?16/i.test(name) ? name : undefined;
}

/** Plain text from a stream comes as it arrives. A binary file is an error, unless it was only met in a folder. */
export async function* readDocument({ path, folder }: Found, call: Call): AsyncGenerator<Portion> {
  const known = (call.text('syntax') as Syntax | undefined) ?? syntaxByName(fileNameOf(path));
  const stats = path === STANDARD_INPUT ? undefined : statsOf(path);
  const file = stats?.isFile() && stats.size <= LIMIT.wholeBytes ? readFileSync(path) : undefined;
  const isPlainFile = file !== undefined && !(file[0] === 0x1f && file[1] === 0x8b);
  try {
    if (!isPlainFile && (known ?? 'text') === 'text') {
      yield* streamed((await openInput(path, call.terminal)).chunks, known, call);
      return;
    }
    const bytes = isPlainFile ? file : await gathered((await openInput(path, call.terminal)).chunks);
    const declared = known === 'html' || known === 'code' ? declaredEncoding(bytes) : undefined;
    const decoder = new StrictDecoder(call.text('encoding') ?? declared);
    const text = decoder.decode(bytes, true);
    const stored = isPlainFile ? { bytes, encoding: decoder.encoding } : undefined;
    yield { text, syntax: known ?? syntaxByStart(text), stored };
  } catch (error) {
    if (!(error instanceof DecodeError && error.isBinary && folder !== undefined)) throw error;
  }
}

const tooLarge = (): RangeError => pastLimit('this document has over', LIMIT.wholeBytes, 'bytes');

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

async function* streamed(
  chunks: AsyncIterable<Uint8Array>,
  known: Syntax | undefined,
  call: Call,
): AsyncGenerator<Portion> {
  let syntax = known;
  let script = '';
  for await (const text of paragraphsOf(linesOf(chunks, call.text('encoding')))) {
    syntax ??= syntaxByStart(text);
    if (syntax === 'text') yield { text, syntax };
    else script += text;
    if (script.length > LIMIT.wholeBytes) throw tooLarge();
  }
  if (script !== '') yield { text: script, syntax: 'code' };
}
