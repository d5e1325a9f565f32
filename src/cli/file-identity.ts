import { type BigIntStats, fstatSync, statSync } from 'node:fs';

/** Returns the status of a file, given its path or a stream that has it open, or `undefined` if `stat` fails. */
export function statsOf(file: string | object): BigIntStats | undefined {
  try {
    return typeof file === 'string'
      ? statSync(file, { bigint: true })
      : fstatSync((file as { fd: number }).fd, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Tells whether two paths or streams lead to the same file, even through links. */
export function isSameFile(a: string | object, b: string | object): boolean {
  const [first, second] = [statsOf(a), statsOf(b)];
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

/** Whether a path is a file that can be read more than once. Reading /dev/stdin can use it up, even if it is a file. */
export const isRereadable = (path: string): boolean =>
  path !== '-' && statsOf(path)?.isFile() === true && !/^\/(dev|proc)\/(std|.*fd\/)/.test(path);
