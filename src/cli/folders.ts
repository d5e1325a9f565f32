import { dirname } from 'node:path';

/** A folder, and then each that holds it, up to the root. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start, last = ''; folder !== last; [last, folder] = [folder, dirname(folder)]) yield folder;
}
