import { getSystemErrorMap } from 'node:util';
import { DawgFormatError } from '../io/format/errors.js';
import { DecodeError } from '../text/decode.js';
import { WordListError } from '../word-list/errors.js';

/** An error in the arguments or the input. Its message is shown to the user as it is. */
export class UsageError extends Error {}

/** Runs `work`, and turns any error that the file at `path` can cause into a `UsageError` that names the file. */
export async function about<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    if (error instanceof WordListError || error instanceof DecodeError)
      throw new UsageError(`${path}:${error.line}: ${error.reason}`);
    const { errno = 0, code, message, syscall } = error as NodeJS.ErrnoException;
    if (code?.startsWith('Z_')) throw new UsageError(`${path}: damaged gzip data (${message})`);
    if (syscall !== undefined) throw new UsageError(`${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
    throw error instanceof DawgFormatError || error instanceof RangeError
      ? new UsageError(`${path}: ${message}`)
      : error;
  }
}
