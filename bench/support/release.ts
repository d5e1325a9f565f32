import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CACHE } from './debian.js';

/** The last release, which speed is compared with. */
export const RELEASE = '3810522';

/** The `dist` of the release, which is built from this repository's history the first time. */
export function releaseDist(): string {
  const folder = join(CACHE, `release-${RELEASE}`);
  if (!existsSync(join(folder, 'dist/DATA-LICENSES.txt'))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], { input: execFileSync('git', ['archive', RELEASE], { maxBuffer: 1e8 }) });
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    for (const script of ['scripts/generate-english.ts', 'scripts/build.ts'])
      execFileSync(process.execPath, ['--import', 'tsx', script], { cwd: folder, stdio: ['ignore', 2, 2] });
  }
  return join(folder, 'dist');
}

/** One of its entry points, by the file's name under `dist`. */
export const fromRelease = <Module>(file: string): Promise<Module> =>
  import(pathToFileURL(join(releaseDist(), file)).href);
