// The loop that `check` and `correct` share: select the files, open each with its project's checker, and report what
// was skipped or went wrong. Everything about words is left to `DocumentChecker`.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { OpenDocument } from '../../spell/documents/open-document.js';
import { bundledTerms } from '../bundled.js';
import type { ParsedArguments } from '../command.js';
import { about } from '../errors.js';
import { nameOf, STANDARD_INPUT } from '../input.js';
import { loadOptionsFrom } from '../load-options.js';
import { type ProjectSettings, SettingsFinder } from '../project-settings.js';
import type { SpellingNeeds } from '../spelling.js';
import type { FileEntry } from './file-entry.js';
import { syntaxFlag } from './flags.js';
import { isSkippedByHeader, isSkippedByPath } from './ownership.js';
import { folderOf, Projects } from './projects.js';
import { type DocumentChunk, readDocument, SkippedFileError } from './read-document.js';
import { FileSelector } from './select-files.js';

export interface DocumentTask {
  /** What the command needs for a file under these settings. */
  needsOf(entry: FileEntry, settings: ProjectSettings): SpellingNeeds;
  /** Is called for each chunk of each file, in order. */
  process(chunk: DocumentChunk, file: OpenFile): Promise<void>;
}

export interface OpenFile {
  readonly path: string;
  readonly isNamed: boolean;
  readonly settings: ProjectSettings;
  readonly isForTypos: boolean;
  readonly document: OpenDocument;
}

export interface RunOutcome {
  /** Whether a file could not be processed. It has been reported, and the others were still processed. */
  readonly hasFailed: boolean;
  /** How many generated, vendored or linked files were skipped. */
  readonly skipped: number;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const describeSkipped = (count: number): string => counted(count, 'generated, vendored or linked file');

/** Each file once, at its first place. If it was both found in a folder and named, it counts as named. */
function distinct(entries: readonly FileEntry[]): FileEntry[] {
  const byPath = new Map<string, FileEntry>();
  for (const entry of entries) {
    const key = resolve(entry.path);
    if (!byPath.has(key) || entry.folder === undefined) byPath.set(key, entry);
  }
  return [...byPath.values()];
}

export async function runOnDocuments(args: ParsedArguments, task: DocumentTask): Promise<RunOutcome> {
  const { terminal } = args;
  const syntax = syntaxFlag(args);
  const settingsFinder = new SettingsFinder();
  const selector = new FileSelector(args, settingsFinder);
  const entries = distinct(await selector.selected());
  const lists = bundledTerms(loadOptionsFrom(args));
  const projects = new Projects(args, selector, entries, lists);
  const skipped: FileEntry[] = [];

  const processFile = async (entry: FileEntry): Promise<void> => {
    const { path, folder } = entry;
    if (entry.error !== undefined) return about(nameOf(path), () => Promise.reject(entry.error));
    const settings = settingsFinder.forFolder(folderOf(entry));
    const needs = task.needsOf(entry, settings);
    const { isForTypos = false } = needs;
    if (isForTypos && isSkippedByPath(entry)) return void skipped.push(entry);
    const checker = await projects.checkerFor(entry, settings, needs);
    const fileName = path === STANDARD_INPUT ? '' : path;
    const document = checker.open({ fileName, syntax, isFromSearch: folder !== undefined });
    await about(nameOf(path), async () => {
      let isFirst = true;
      // A pattern may match across a blank line, so the text cannot be taken a paragraph at a time.
      for await (const chunk of readDocument(entry, args, { isWhole: settings.ignorePatterns.length > 0 })) {
        if (isFirst && isForTypos && isSkippedByHeader(entry, chunk.text)) return void skipped.push(entry);
        isFirst = false;
        if (document.isTechnical(chunk.text, isForTypos)) await lists.load();
        await task.process(chunk, { path, isNamed: folder === undefined, settings, isForTypos, document });
      }
    });
    if (document.isInUncoveredScript)
      terminal.note(`${nameOf(path)}: not checked, since it is in a script that no dictionary covers.`);
  };

  let hasFailed = false;
  for (const [index, entry] of entries.entries()) {
    if (entries.length > 1) terminal.progressNowAndThen(() => `${index} of ${entries.length} files`);
    await processFile(entry).catch((error: Error) => {
      const isFailure = !(error instanceof SkippedFileError);
      // A fault in a project's settings is met again for each of its files.
      terminal.noteOnce(isFailure ? `lexomaton: ${error.message}` : error.message);
      hasFailed ||= isFailure;
    });
  }
  await terminal.print([]);
  return { hasFailed, skipped: countUnread(skipped, entries) };
}

/** A link whose target was selected too has lost nothing by being skipped. */
function countUnread(skipped: readonly FileEntry[], entries: readonly FileEntry[]): number {
  if (!skipped.some(({ isLink }) => isLink)) return skipped.length;
  const files = entries.filter(({ isLink, error }) => isLink === false && error === undefined);
  const targets = new Set(files.map(({ path }) => realpathSync(path)));
  return skipped.filter(({ path, isLink }) => !isLink || !targets.has(realpathSync(path))).length;
}
