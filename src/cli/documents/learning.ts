// Teaches a checker how its project uses words, at a bounded cost.
import { extname, resolve } from 'node:path';
import type { DocumentChecker } from '../../spell/documents/document-checker.js';
import type { ParsedArguments } from '../command.js';
import { statsOf } from '../file-identity.js';
import { STANDARD_INPUT } from '../input.js';
import type { FileEntry } from './file-entry.js';
import { isSkippedByHeader, isSkippedByPath } from './ownership.js';
import { readDocument } from './read-document.js';

/**
 * The most bytes that are read from files that are not being checked themselves. The share for one extension keeps a
 * heap of data files from crowding out the prose, and opening a file counts as reading `perOpening` bytes.
 */
const BUDGET = { perFile: 1_000_000, perExtension: 4_000_000, total: 12_000_000, perOpening: 2000 };

/** Smaller files go first, since they are the likeliest to be written by hand. */
function withinBudget(entries: readonly FileEntry[]): FileEntry[] {
  const spent = new Map<string, number>();
  let total = 0;
  return entries
    .map((entry) => ({ entry, size: Math.max(BUDGET.perOpening, Number(statsOf(entry.path)?.size ?? Infinity)) }))
    .sort((a, b) => a.size - b.size || 0)
    .flatMap(({ entry, size }) => {
      const extension = extname(entry.path);
      const forExtension = (spent.get(extension) ?? 0) + size;
      if (size > BUDGET.perFile || forExtension > BUDGET.perExtension || total + size > BUDGET.total) return [];
      spent.set(extension, forExtension);
      total += size;
      return entry;
    });
}

/** A pipe is left out, since it can be read only once. */
const isWorthLearning = (entry: FileEntry): boolean =>
  entry.error === undefined &&
  !isSkippedByPath(entry) &&
  (entry.readStaged !== undefined || (entry.path !== STANDARD_INPUT && statsOf(entry.path)?.isFile() === true));

/**
 * Learns from all the files that are to be `checked`, and from as many of the project's other files as the budget
 * allows.
 */
export async function learnProject(
  checker: DocumentChecker,
  checked: readonly FileEntry[],
  projectFiles: readonly FileEntry[],
  args: ParsedArguments,
): Promise<void> {
  const byPath = new Map(checked.filter(isWorthLearning).map((entry) => [resolve(entry.path), entry]));
  const others = projectFiles.filter((entry) => !byPath.has(resolve(entry.path)) && isWorthLearning(entry));
  const entries = [...byPath.values(), ...withinBudget(others)];
  for (const [index, entry] of entries.entries()) {
    args.terminal.progressNowAndThen(() => `Learning the project's words: ${index} of ${entries.length} files`);
    try {
      for await (const { text } of readDocument(entry, args)) {
        if (isSkippedByHeader(entry, text)) break;
        checker.learn(text);
      }
    } catch {
      // If the file is to be checked too, the error is reported then.
    }
  }
}
