import { firstLoneSurrogate } from '../text/code-points.js';
import { ListDecoder } from '../word-list/decoder.js';
import { WordListError } from '../word-list/errors.js';
import { offsetOfMistake } from '../word-list/json-tokens.js';
import { UsageError } from './errors.js';

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[\s\S]*?\*/`, 'g');
const LAST_COMMA = new RegExp(String.raw`(${STRING})|,(?<![[{,]\s*,)(?=\s*[\]}])`, 'g');

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

/** In UTF-8 or UTF-16. What is in neither is kept as lone surrogates, which `parseSettings` refuses. */
export function decodeSettings(bytes: Uint8Array, path: string): string {
  try {
    return new ListDecoder(undefined).decode(bytes, true);
  } catch (error) {
    throw error instanceof WordListError ? new UsageError(`${path}:1: ${error.reason}`) : error;
  }
}

/** JSON as editors allow it in settings: with comments, and a comma after the last item. */
export function parseSettings(text: string, path: string): unknown {
  const blanked = (found: string, string: string | undefined): string => string ?? found.replace(/[^\r\n]/g, ' ');
  const json = text.replace(COMMENT, blanked).replace(LAST_COMMA, blanked);
  const damage = firstLoneSurrogate(json);
  if (damage >= 0)
    throw new UsageError(`${path}:${lineAt(json, damage)}: this is not valid UTF-8. Save the file as UTF-8.`);
  try {
    return JSON.parse(json);
  } catch {
    throw new UsageError(`${path}:${lineAt(json, offsetOfMistake(json))}: this is not valid JSON.`);
  }
}
