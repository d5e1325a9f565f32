// Installs the package outside the checkout, as users do. The git install takes the last commit, not the work tree.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ENTRY_POINTS as ENTRY_FILES } from '../../scripts/entry-points.js';
import { WORDS } from '../../src/spell/en/data.generated.js';
import { bundleOf, LOOKUP_APP } from '../../test/support/bundle.js';
import { folderWith } from '../../test/support/files.js';
import { suite } from '../../test/support/suite.js';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const tool = (name, folder = '.') => resolve(folder, 'node_modules/.bin', name);

const ENTRY_POINTS = Object.keys(ENTRY_FILES);
const USE = `console.log(englishSpeller().suggest('recieve')[0], decodeDawg(encodeDawg(Dawg.from(['cat']))).fuzzy('cut', 1)[0].word);`;
const IMPORTS = `import { Dawg, decodeDawg, encodeDawg } from 'lexomaton';
  import { englishSpeller } from 'lexomaton/en';
  ${ENTRY_POINTS.map((name, index) => `export * as entry${index} from '${name}';`).join('\n')}`;

const APP = {
  'package.json': '{ "private": true }',
  'app.mjs': `${IMPORTS}\n${USE}`,
  'app.cjs': `const { Dawg, decodeDawg, encodeDawg } = require('lexomaton');
    const { englishSpeller } = require('lexomaton/en');
    for (const name of ${JSON.stringify(ENTRY_POINTS)}) require(name);
    ${USE}`,
  'app.mts': `${IMPORTS}\n${USE}
    import { readDawg, writeDawg } from 'lexomaton';
    await writeDawg(await readDawg(await fetch('words.dawg')), new WritableStream());
    // @ts-expect-error: the types are real, not any
    Dawg.from([1]);`,
  'both.cjs': `(async () => {
      for (const name of ${JSON.stringify(ENTRY_POINTS)}) {
        const [required, imported] = [require(name), await import(name)];
        require('node:assert').deepStrictEqual({ ...imported, __esModule: true }, { ...required, __esModule: true });
      }
    })();`,
  'app.test.js': `test('works', () => {
      for (const name of ${JSON.stringify(ENTRY_POINTS)}) expect(Object.keys(require(name))).not.toEqual([]);
      expect(require('lexomaton/en').englishSpeller().suggest('recieve')[0]).toBe('receive');
      expect(require('lexomaton/en').englishDawg()).toBeInstanceOf(require('lexomaton').Dawg);
    });`,
  'old.ts': `${IMPORTS}\n${USE}
    // @ts-expect-error: the types are real, not any
    englishSpeller().check(1);`,
  'x.dic': '1\ncat\n',
  'x.aff': 'SET UTF-8\n',
};

/** How many copies of the core an app gets that both imports and requires it, under the conditions that Metro sets. */
function copiesUnderMetro(app) {
  const { metafile } = buildSync({
    stdin: { contents: "import { Dawg } from 'lexomaton'; console.log(Dawg, require('lexomaton'));", resolveDir: app },
    bundle: true,
    platform: 'neutral',
    conditions: ['react-native'],
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs).filter((file) => file.endsWith('chunks/core.js')).length;
}

function assertInstalls(source) {
  const app = folderWith(APP)();
  run(app, 'npm', 'install', '--no-audit', '--no-fund', source);
  for (const file of ['app.mjs', 'app.cjs']) assert.equal(run(app, process.execPath, file), 'receive cat\n');
  // Without require(esm), Node goes by other conditions.
  for (const flags of [[], ['--no-experimental-require-module']]) run(app, process.execPath, ...flags, 'both.cjs');
  assert.equal(copiesUnderMetro(app), 1);
  run(app, tool('jest', 'checks'));
  for (const [module, resolution] of [
    ['commonjs', 'node10'],
    ['node16', 'node16'],
  ]) {
    run(
      app,
      tool('tsc', 'checks'),
      '--strict',
      '--noEmit',
      '--target',
      'es2020',
      '--module',
      module,
      '--moduleResolution',
      resolution,
      'old.ts',
    );
  }
  for (const [module, resolution] of [
    ['node16', 'node16'],
    ['esnext', 'bundler'],
  ]) {
    run(
      app,
      tool('tsc'),
      '--strict',
      '--noEmit',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
      'app.mts',
    );
  }
  assert.match(run(app, 'npx', '--no', 'lexomaton', 'fuzzy', 'recieve'), /^receive\t2$/m);
  assert.equal(run(app, 'npx', '--no', 'lexomaton', 'list', 'x.dic'), 'cat\n');
}

const packed = folderWith();
const [{ filename, files }] = JSON.parse(run('.', 'npm', 'pack', '--json', '--pack-destination', packed()));

suite('the package', (test) => {
  test('holds only the build, the manifest, the README, the changelog and the notices', () => {
    const others = files
      .map(({ path }) => path)
      .filter((path) => !/^dist\/.*(\.m?js|\.d\.ts|package\.json|LICENSES\.txt|\.aff)$/.test(path));
    assert.deepEqual(others.sort(), ['CHANGELOG.md', 'LICENSE', 'NOTICE.md', 'README.md', 'package.json']);
  });

  test('holds the English words once', () => {
    assert.deepEqual(
      files.filter(({ path }) => readFileSync(path, 'utf8').includes(WORDS.slice(0, 999))).map(({ path }) => path),
      ['dist/data/spell-en-data.js'],
    );
  });

  test('an app that looks words up bundles to under 19.5 KB gzipped, and one that calls closest to under 3', () => {
    const sizeOf = (app) => gzipSync(bundleOf(app).code, { level: 9 }).length;
    assert.ok(sizeOf(LOOKUP_APP.replace('src/', 'dist/')) < 19_500);
    assert.ok(sizeOf("export { closest } from './dist/index.js';") < 3000);
  });

  test('passes publint and are-the-types-wrong', () => {
    assert.match(run('.', tool('publint'), '--strict', packed(filename)), /All good/);
    run('.', tool('attw'), '--profile', 'strict', packed(filename));
  });

  test('works when installed from its tarball', () => assertInstalls(packed(filename)));
  test('works when installed from git', () => assertInstalls(`git+${pathToFileURL('.')}`));
});
