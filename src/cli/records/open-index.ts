// Lets `fuzzy`, `complete` and `info` take the file of a `FuzzyIndex` in place of a dictionary.

import { readFramed } from '../../io/read-stream.js';
import { readSchema } from '../../records/file/decode.js';
import { RECORD_FILE } from '../../records/file/layout.js';
import { FuzzyIndex, type RecordMatch, type RecordOptions } from '../../records/index.js';
import type { RecordSchema } from '../../records/schema.js';
import { hasTurkicCase } from '../../text/turkic.js';
import type { ParsedArguments } from '../command.js';
import { about, UsageError } from '../errors.js';
import { isRereadable } from '../file-identity.js';
import { isIndexFile, openInput } from '../input.js';
import { answerQueries } from '../queries.js';
import { escapeControls } from '../terminal.js';

export interface OpenIndex {
  readonly schema: RecordSchema;
  readonly path: string;
  readonly index: FuzzyIndex<unknown>;
}

/**
 * The index at `path`, or undefined if there is something else. A pipe is not looked into, since that would use it up.
 */
export async function indexAt(path: string | undefined, { terminal }: ParsedArguments): Promise<OpenIndex | undefined> {
  if (path === undefined || !isRereadable(path)) return undefined;
  return about(path, async () => {
    if (!(await isIndexFile(path, terminal))) return undefined;
    const bytes = await readFramed((await openInput(path, terminal)).chunks, RECORD_FILE);
    return { path, index: FuzzyIndex.fromBytes<unknown>(bytes), schema: readSchema(bytes) };
  });
}

/** Keys were folded when the index was built, so a flag that asks for another folding cannot be obeyed. */
function checkFolding({ path, schema: { options } }: OpenIndex, args: ParsedArguments): void {
  const locale = args.text('locale');
  const conflicts = {
    'ignore-case': !options.ignoreCase,
    'ignore-diacritics': !options.ignoreDiacritics,
    locale: hasTurkicCase(locale ?? '') !== hasTurkicCase(options.locale ?? ''),
  };
  const [flag] = Object.entries(conflicts).find(([flagName, differs]) => differs && args.has(flagName)) ?? [];
  if (flag !== undefined)
    throw new UsageError(
      `${path}: --${flag} cannot change how an index compares letters. Build the index again with it.`,
    );
}

/** Prints each match as its key, its distance and, if the records have one, its id. */
export function answerFromIndex(
  open: OpenIndex,
  args: ParsedArguments,
  find: (query: string, options: RecordOptions<unknown>) => RecordMatch<unknown>[],
): Promise<void> {
  if (args.has('costs'))
    throw new UsageError(`${open.path}: --costs is for words. In an index of records, every edit costs 1.`);
  checkFolding(open, args);
  const { id } = open.schema.options;
  const options = { limit: args.count('limit'), transpositions: args.has('transpositions') };
  const show = ({ key, distance, record }: RecordMatch<unknown>): string => {
    const details = id === undefined ? [distance] : [distance, (record as Record<string, unknown>)[id]];
    return [escapeControls(key), ...details.map((detail) => args.terminal.paint('dim', String(detail)))].join('\t');
  };
  return answerQueries(args, (query) => find(query, options), show);
}

export function factsOfIndex({
  index,
  schema: { options },
}: OpenIndex): Record<string, string | number | boolean | undefined> {
  const { keys, id, weight, ignoreCase, ignoreDiacritics, locale } = options;
  return { records: index.size, keys: keys?.join(','), id, weight, ignoreCase, ignoreDiacritics, locale };
}
