// The built package, for tests that must see what users get. Importing this builds `dist` if it is out of date.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

execFileSync(process.execPath, ['scripts/set-up.js', '--build'], { env: { ...process.env, NODE_V8_COVERAGE: '' } });

/** Describes the package in a folder: `cli` is its shell command, and `fileOf` gives the URL of an entry point. */
export function packageIn(folder) {
  const { exports, bin } = JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8'));
  return {
    cli: `"${process.execPath}" "${resolve(folder, bin.lexomaton)}"`,
    fileOf: (name) => pathToFileURL(resolve(folder, exports[name.replace('lexomaton', '.')].default)),
  };
}

export const BUILT = packageIn('.');
