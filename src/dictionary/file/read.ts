import { type ByteSource, readFramed } from '../../io/read-stream.js';
import type { SpellingDictionary } from '../spelling-dictionary.js';
import { decodeDictionary } from './decode.js';
import { SPELLING_FILE } from './sections.js';

/** Reads a source to its end. One that turns out not to be a spelling dictionary is cancelled without being read further. */
export async function readDictionary(source: ByteSource): Promise<SpellingDictionary> {
  return decodeDictionary(await readFramed(source, SPELLING_FILE));
}
