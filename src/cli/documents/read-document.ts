import { readFileSync } from 'node:fs';
import { LIMIT, pastLimit } from '../../spell/documents/limits.js';
import { fileNameOf, type Syntax, syntaxByName, syntaxByStart } from '../../spell/documents/syntax.js';
import { ListDecoder } from '../../word-list/decoder.js';
import { WordListError } from '../../word-list/errors.js';
import type { Call } from '../command.js';
import { UsageError } from '../errors.js';
import { statsOf } from '../identity.js';
import { encodingFor, linesOf, nameOf, openInput, STANDARD_INPUT } from '../input.js';
import type { Found } from './find-files.js';
import { paragraphsOf } from './paragraphs.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const CONTROLS = /[\0-\x08\x0e-\x1a]/;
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

/** As for a browser, a page that can be read this far is not in UTF-16, whatever it says. */
function charsetIn(start: string): string | undefined {
  const [, inMeta, inXml] = CHARSET.exec(start.replace(/<!--.*?(-->|$)/gs, '')) ?? [];
  const coding = CODING.exec(start)?.[1]
    .replace(/-(unix|dos|mac)$/, '')
    .replaceAll('_', '-')
    .replace(/^latin-/i, 'latin');
  const name = inMeta ?? inXml ?? coding;
  return /^utf-?16/i.test(name) ? undefined : name;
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
    const decoder = new ListDecoder(encodingFor(bytes, call.text('encoding')), {
      namedIn: known === 'html' || known === 'code' ? charsetIn : undefined,
    });
    const text = decodeWhole(bytes, decoder);
    const stored = isPlainFile ? { bytes, encoding: decoder.encoding } : undefined;
    yield { text, syntax: known ?? syntaxByStart(text), stored };
  } catch (error) {
    if (!(error instanceof WordListError && /not text|zip/.test(error.reason))) throw error;
    if (folder === undefined)
      throw new UsageError(`${nameOf(path)}: this is not text. Save it as plain text, Markdown or HTML.`);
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

function decodeWhole(bytes: Uint8Array, decoder: ListDecoder): string {
  const text = decoder.decode(bytes, true);
  const isDamaged = decoder.explainDamage(text) !== undefined;
  if (text.includes('\0') || (isDamaged && CONTROLS.test(text))) throw new WordListError(1, 'this is not text.');
  for (const [index, line] of isDamaged ? text.split(/\r\n|\r|\n/).entries() : []) {
    const damage = decoder.explainDamage(line);
    if (damage !== undefined) throw new WordListError(index + 1, damage);
  }
  return text;
}
