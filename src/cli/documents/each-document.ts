import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Call, Flags } from '../command.js';
import { about, UsageError } from '../errors.js';
import { statsOf } from '../identity.js';
import { nameOf, STANDARD_INPUT } from '../input.js';
import type { Found } from './find-files.js';
import { readDocument, type Stretch } from './read-document.js';
import { SYNTAXES, type Syntax } from './syntax.js';

export const DOCUMENT_FLAGS: Flags = {
  syntax: { value: 'NAME', help: `${SYNTAXES.join(', ')} (default: by the file's name)` },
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

export function checkSyntaxFlag(call: Call): void {
  if (!SYNTAXES.includes((call.text('syntax') ?? 'text') as Syntax))
    throw new UsageError(`--syntax must be one of ${SYNTAXES.join(', ')}.`);
}

/** Hands on each document that the operands name. One that fails is reported and the rest go on; then it gives false. */
export async function eachDocument(
  call: Call,
  take: (found: Found, stretches: AsyncIterable<Stretch>) => Promise<void>,
): Promise<boolean> {
  const isExcluded = (): boolean => false;
  let hasFailed = false;
  const seen = new Set<string>();
  /** A file that was only met in a folder may have been passed over there, and be named as well. */
  const passedOver = new Set<string>();
  for (const operand of call.operands.length > 0 ? call.operands : [STANDARD_INPUT]) {
    for (const found of await expand(operand, call, isExcluded)) {
      const { path, error, isInFolder } = found;
      const key = resolve(path);
      if (seen.has(key) && (isInFolder || !passedOver.has(key))) continue;
      seen.add(key);
      passedOver.add(key);
      async function* stretches(): AsyncGenerator<Stretch> {
        for await (const stretch of readDocument(found, call)) {
          passedOver.delete(key);
          yield stretch;
        }
      }
      await about(nameOf(path), () => (error === undefined ? take(found, stretches()) : Promise.reject(error))).catch(
        (failure: Error) => {
          call.terminal.note(`lexomaton: ${failure.message}`);
          hasFailed = true;
        },
      );
    }
  }
  return !hasFailed;
}
