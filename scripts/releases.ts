import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The released commits, oldest first. What worked with any of them has to go on working. */
export const RELEASES = ['fed2fed', '4bc0c9c', '3810522'];

const toolsOf = (folder: string): [string, string][] =>
  Object.entries(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).devDependencies);

/** The package of any commit, which is built from this repository's history the first time. */
export function packageOf(commit: string): string {
  const folder = resolve('bench/.cache', `release-${commit}`);
  if (existsSync(join(folder, 'built'))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: execFileSync('git', ['archive', commit], { maxBuffer: 1e8 }) });
  const ours = new Map(toolsOf('.'));
  const modules = join(folder, 'node_modules');
  const borrows = toolsOf(folder).every(([name, version]) => ours.get(name) === version);
  if (borrows) symlinkSync(resolve('node_modules'), modules, 'junction');
  execFileSync(process.execPath, ['scripts/set-up.js', '--build'], { cwd: folder, stdio: ['ignore', 2, 2] });
  if (borrows) unlinkSync(modules);
  writeFileSync(join(folder, 'built'), '');
  return folder;
}

/** From each name that users import to its file, in the package in `folder`. */
export function entriesOf(folder: string, wanted: 'code' | 'types'): Record<string, string> {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries<string | { default: string }>(exports).flatMap(([name, own]) => {
    const file = resolve(folder, typeof own === 'string' ? own : own.default);
    return file.endsWith('.js')
      ? [[`lexomaton${name.slice(1)}`, wanted === 'code' ? file : file.replace(/js$/, 'd.ts')]]
      : [];
  });
  return Object.fromEntries(entries);
}

/** All that the package in `folder` exports, from all of its entry points. */
export async function libraryIn<Library>(folder: string): Promise<Library> {
  const files = Object.values(entriesOf(folder, 'code'));
  return Object.assign({}, ...(await Promise.all(files.map((file) => import(pathToFileURL(file).href)))));
}
