import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageOf, RELEASES } from '../../scripts/releases.js';

/** The last release, which speed is compared with. */
export const RELEASE = RELEASES[RELEASES.length - 1];

export const releaseDist = (): string => join(packageOf(RELEASE), 'dist');

/** One of its entry points, by the file's name under `dist`. */
export const fromRelease = <Module>(file: string): Promise<Module> =>
  import(pathToFileURL(join(releaseDist(), file)).href);
