import { type BigIntStats, fstatSync, statSync } from 'node:fs';

/** What the system says of a file, by its path or by a stream that has it open. Nothing if it says nothing. */
export function statsOf(file: string | object): BigIntStats | undefined {
  try {
    return typeof file === 'string'
      ? statSync(file, { bigint: true })
      : fstatSync((file as { fd: number }).fd, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whatever links, names and descriptors lead to the two. */
export function isSameFile(a: string | object, b: string | object): boolean {
  const [first, second] = [statsOf(a), statsOf(b)];
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}
