import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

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

/** All that the package in `folder` exports, from all of its entry points. */
export async function libraryIn<Library>(folder: string): Promise<Library> {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = Object.values<{ default?: string }>(exports).flatMap((entry) => entry.default ?? []);
  return Object.assign({}, ...(await Promise.all(files.map((file) => import(pathToFileURL(join(folder, file)).href)))));
}
