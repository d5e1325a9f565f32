// Installs the package outside the checkout, as users do. The git install takes the last commit, not the work tree.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith } from '../../test/support/files.js';
import { suite } from '../../test/support/suite.js';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const tool = (name) => resolve('node_modules/.bin', name);

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRY_POINTS = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `lexomaton${path.slice(1)}`);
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
  'x.dic': '1\ncat\n',
  'x.aff': 'SET UTF-8\n',
};

function assertInstalls(source) {
  const app = folderWith(APP)();
  run(app, 'npm', 'install', '--no-audit', '--no-fund', source);
  for (const file of ['app.mjs', 'app.cjs']) assert.equal(run(app, process.execPath, file), 'receive cat\n');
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
  test('holds only the build, the manifest, the README and the notices', () => {
    const others = files.map(({ path }) => path).filter((path) => !/^dist\/.*\.(js|d\.ts)$/.test(path));
    assert.deepEqual(others.sort(), ['LICENSE', 'NOTICE.md', 'README.md', 'dist/DATA-LICENSES.txt', 'package.json']);
  });

  test('passes publint and are-the-types-wrong', () => {
    assert.match(run('.', tool('publint'), '--strict', packed(filename)), /All good/);
    run('.', tool('attw'), '--profile', 'esm-only', packed(filename));
  });

  test('works when installed from its tarball', () => assertInstalls(packed(filename)));
  test('works when installed from git', () => assertInstalls(`git+${pathToFileURL('.')}`));
});
