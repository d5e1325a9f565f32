import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { SYNTAXES, type Syntax } from '../../spell/documents/syntax.js';
import type { Call, Flags } from '../command.js';
import { about, UsageError } from '../errors.js';
import { statsOf } from '../identity.js';
import { nameOf, STANDARD_INPUT } from '../input.js';
import { type ProjectSettings, SETTINGS_FILE } from '../project-settings.js';
import type { Found } from './find-files.js';
import { type Portion, readDocument } from './read-document.js';

export const DOCUMENT_FLAGS: Flags = {
  syntax: { value: 'NAME', help: `${SYNTAXES.join(', ')} (default: by the file's name)` },
  exclude: { value: 'GLOB', repeats: true, help: 'leave out these files, as the operand !GLOB does; may be repeated' },
};

async function expand(operand: string, call: Call, isExcluded: (path: string) => boolean): Promise<Found[]> {
  if (operand === STANDARD_INPUT || (existsSync(operand) && !statsOf(operand)?.isDirectory()))
    return [{ path: operand }];
  const { filesFor } = await import('./find-files.js');
  const found = filesFor(operand, call.terminal.streams.env, isExcluded) ?? [{ path: operand }];
  return found.length > 0 || existsSync(operand)
    ? found
    : [{ path: operand, error: new UsageError(`${operand}: no file matches`) }];
}

async function exclusionFor(
  operand: string,
  globs: readonly string[],
  { exclude, folder }: ProjectSettings,
): Promise<(path: string) => boolean> {
  if (globs.length + exclude.length === 0) return () => false;
  const { exclusionOf } = await import('./exclusion.js');
  const byFlags = exclusionOf(globs, statsOf(operand)?.isDirectory() ? ['.', operand] : ['.']);
  const bySettings = exclusionOf(exclude, [folder]);
  return (path) => byFlags(path) || bySettings(path);
}

export function checkSyntaxFlag(call: Call): void {
  if (!SYNTAXES.includes((call.text('syntax') ?? 'text') as Syntax))
    throw new UsageError(`--syntax must be one of ${SYNTAXES.join(', ')}.`);
}

const isNegation = (operand: string): boolean => /^![^(]/.test(operand) && !existsSync(operand);

/** The operands that name documents. */
export function operandsOf(call: Call): string[] {
  const operands = call.operands.filter((operand) => !isNegation(operand));
  return operands.length > 0 ? operands : [call.operands.length > 0 ? '.' : STANDARD_INPUT];
}

/** The files that some operands name, less those that the settings or `globs` leave out. Maybe with repeats. */
export async function filesNamed(
  operands: readonly string[],
  globs: readonly string[],
  call: Call,
  settings: ProjectSettings,
): Promise<Found[]> {
  const files: Found[] = [];
  for (const operand of operands) {
    const isExcluded = await exclusionFor(operand, globs, settings);
    for (const found of await expand(operand, call, isExcluded))
      if (found.path === STANDARD_INPUT || !(isExcluded(found.path) || basename(found.path) === SETTINGS_FILE))
        files.push(found);
  }
  return files;
}

export function documentsOf(call: Call, settings: ProjectSettings): Promise<Found[]> {
  const globs = [...call.texts('exclude'), ...call.operands.filter(isNegation).map((operand) => operand.slice(1))];
  return filesNamed(operandsOf(call), globs, call, settings);
}

/** Hands on each document once. One that fails is reported and the rest go on; then it gives false. */
export async function eachDocument(
  files: readonly Found[],
  call: Call,
  take: (found: Found, portions: AsyncIterable<Portion>) => Promise<void>,
): Promise<boolean> {
  let hasFailed = false;
  const seen = new Set<string>();
  /** A file that was only met in a folder may have been passed over there, and be named as well. */
  const passedOver = new Set<string>();
  for (const [place, found] of files.entries()) {
    const { path, error, folder } = found;
    const key = resolve(path);
    if (seen.has(key) && (folder !== undefined || !passedOver.has(key))) continue;
    seen.add(key);
    passedOver.add(key);
    if (files.length > 1) call.terminal.progressNowAndThen(() => `${place} of ${files.length} files`);
    async function* portions(): AsyncGenerator<Portion> {
      for await (const portion of readDocument(found, call)) {
        passedOver.delete(key);
        yield portion;
      }
    }
    await about(nameOf(path), () => (error === undefined ? take(found, portions()) : Promise.reject(error))).catch(
      (failure: Error) => {
        call.terminal.note(`lexomaton: ${failure.message}`);
        hasFailed = true;
      },
    );
  }
  await call.terminal.print([]);
  return !hasFailed;
}
