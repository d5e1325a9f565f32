import { readFileSync } from 'node:fs';
import { ListDecoder } from '../../io/word-list/decoder.js';
import { WordListError } from '../../io/word-list/errors.js';
import type { Call } from '../command.js';
import { UsageError } from '../errors.js';
import { statsOf } from '../identity.js';
import { linesOf, openInput, STANDARD_INPUT } from '../input.js';

/** A larger file is read as a stream. */
const MAX_WHOLE_BYTES = 32_000_000;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const CONTROLS = /[\0-\x08\x0e-\x1a]/;

/** A document as one stretch of text, or as its lines where it is a stream. A binary file is an error, unless it was only met in a folder. */
export async function* readDocument(path: string, call: Call, isInFolder: boolean): AsyncGenerator<string> {
  const stats = path === STANDARD_INPUT ? undefined : statsOf(path);
  const bytes = stats?.isFile() && stats.size < MAX_WHOLE_BYTES ? readFileSync(path) : undefined;
  if (bytes !== undefined && !(bytes[0] === 0x1f && bytes[1] === 0x8b)) {
    const text = decode(bytes, call.text('encoding'));
    if (text !== undefined) yield text;
    else if (!isInFolder) throw new UsageError(`${path}: this is not text. Save it as plain text, Markdown or HTML.`);
    return;
  }
  try {
    for await (const [line] of linesOf((await openInput(path, call.terminal)).chunks, call.text('encoding')))
      yield `${line}\n`;
  } catch (error) {
    const isBinary = error instanceof WordListError && /not text|zip/.test(error.reason);
    if (!isBinary || !isInFolder) throw error;
  }
}

function decode(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  const decoder = new ListDecoder(encoding);
  let text: string;
  try {
    text = decoder.decode(bytes, true);
  } catch (error) {
    if (error instanceof WordListError && error.reason.includes('zip')) return undefined;
    throw error;
  }
  const isDamaged = decoder.explainDamage(text) !== undefined;
  if (text.includes('\0') || (isDamaged && CONTROLS.test(text))) return undefined;
  for (const [index, line] of isDamaged ? text.split(/\r\n|\r|\n/).entries() : []) {
    const damage = decoder.explainDamage(line);
    if (damage !== undefined) throw new WordListError(index + 1, damage);
  }
  return text;
}
