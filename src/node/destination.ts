import { existsSync, lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** The folder whose entries stand for the files that this process has open. */
const DESCRIPTOR_FOLDER = '/dev/fd';

/**
 * Where a save to `path` goes: an absolute path with no links in it, or a descriptor of this process, as for
 * `/dev/stdout`. A link is followed even if its target does not exist yet. The work is synchronous, so that saves can
 * be queued in the order in which they were called.
 */
export function destinationOf(path: string): string | number {
  // This throws on a loop of links, which would otherwise be followed for ever.
  statSync(path, { throwIfNoEntry: false });
  // The other `realpath` removes `..` before it follows links, and so can reach the wrong folder.
  const folder = realpathSync.native(dirname(path));
  const name = basename(path);
  if (/^\d+$/.test(name) && existsSync(DESCRIPTOR_FOLDER) && folder === realpathSync.native(DESCRIPTOR_FOLDER))
    return Number(name);
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
    return join(folder, name, path.endsWith(sep) ? sep : '');
  const target = readlinkSync(path);
  return destinationOf(isAbsolute(target) ? target : folder + sep + target);
}
