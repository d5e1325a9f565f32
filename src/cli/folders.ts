import { dirname } from 'node:path';

/** Yields a folder, its parent, and so on up to the root. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start, last = ''; folder !== last; [last, folder] = [folder, dirname(folder)]) yield folder;
}
