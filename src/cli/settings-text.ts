import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { getNodeValue, type ParseError, parseTree } from 'jsonc-parser';
import { findSettingsRegion } from '../spell/documents/readers/package-json.js';
import { lineAt } from '../text/lines.js';
import { UsageError } from './errors.js';
import { decodeUnicode } from './input.js';

/** Parses JSON as editors allow it in settings: with comments, and with a comma after the last item. */
export function parseSettings(bytes: Uint8Array, path: string): unknown {
  const { text } = decodeUnicode(bytes, path);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (tree === undefined || errors.length > 0)
    throw new UsageError(`${path}:${lineAt(text, errors[0].offset)}: this is not valid JSON.`);
  return getNodeValue(tree);
}

/** Whether a package.json has the key `lexomaton`. A file without that key is ignored, however broken it is. */
export const hasSettings = (packageJson: Uint8Array): boolean =>
  findSettingsRegion(new TextDecoder(getBOMEncoding(packageJson) ?? 'utf-8').decode(packageJson)) !== undefined;
