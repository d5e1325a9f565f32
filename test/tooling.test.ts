// The benchmarks and scripts are too slow to run in CI, so this checks that they at least still link.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import './support/built.js';
import { suite } from './support/suite.js';

/** A folder may import from itself, from `src`, `dist` and `examples`, and from the folders before it. */
const FOLDERS = ['scripts', 'test', 'checks', 'bench'];

const modulesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return ['node_modules', '.cache'].includes(entry.name) ? [] : modulesIn(path);
    return path.endsWith('.ts') ? [path] : [];
  });

/** Bundles all the modules together, which throws if one imports a file or a name that does not exist. */
const link = (modules) =>
  buildSync({
    stdin: { contents: modules.map((path) => `import ${JSON.stringify(`./${path}`)};`).join('\n'), resolveDir: '.' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    logLevel: 'silent',
    metafile: true,
    write: false,
  }).metafile.inputs;

suite('the code around the source', (test) => {
  test('every import exists, and the folders import each other in one direction', () => {
    const inputs = Object.entries(link(FOLDERS.flatMap(modulesIn)));
    const rankOf = (path) => FOLDERS.indexOf(path.split('/')[0]);
    assert.ok(inputs.some(([path]) => path === 'bench/core.ts'));
    for (const [path, { imports }] of inputs.filter(([name]) => name !== '<stdin>'))
      for (const other of imports) assert.ok(rankOf(other.path) <= rankOf(path), `${path} imports ${other.path}`);
  });
});
