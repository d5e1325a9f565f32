// Installs the tarball from `npm pack` once, with no scripts run, and uses it with each kind of tool.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { WORDS } from '../../src/spell/en/data.generated.js';
import { folderWith } from '../../test/support/files.js';
import { suite } from '../../test/support/suite.js';
import { assertLinksWork, assertWorks, buildApp, ENTRY_NAMES, run, runTool } from './installed-app.js';

const NAMES = JSON.stringify(ENTRY_NAMES);
const IMPORT_ALL = ENTRY_NAMES.map((name, index) => `import * as entry${index} from '${name}';`).join('\n');

const TYPED_APP = `${IMPORT_ALL}
  import { type Bytes, Dawg, encodeDawg, encodeReadyDawg, readDawg, writeDawg } from 'lexomaton';
  import { englishDictionary, englishSpeller } from 'lexomaton/en';
  import { LocaleSearch } from 'lexomaton/locale';
  import { encodeDictionary, encodeReadyDictionary } from 'lexomaton/spell';
  import { SuffixArray } from 'lexomaton/substring';

  // @ts-expect-error: the types are real, not any
  Dawg.from([1]);
  // @ts-expect-error: the types are real, not any
  englishSpeller().check(1);
  // @ts-expect-error: the types are real, not any
  const text: Bytes = 'text';

  export const copy = async () => writeDawg(await readDawg(await fetch('words.dawg')), new WritableStream());

  declare const search: LocaleSearch;
  const [dawg, dictionary] = [Dawg.from(['cat']), englishDictionary()];
  for (const bytes of [
    encodeDawg(dawg),
    encodeReadyDawg(dawg),
    encodeDictionary(dictionary),
    encodeReadyDictionary(dictionary),
    new SuffixArray('cat').toBytes(),
    search.commonPrefix(new Uint8Array(), 'cat'),
  ]) {
    new Response(bytes);
    new Blob([bytes]);
  }

  // The names of all functions and methods that return bytes which are no body, so that a new one is caught too.
  type NoBody<Owner> = {
    [Key in keyof Owner]: Owner[Key] extends (...args: never) => infer Result
      ? unknown extends Result ? never
        : Awaited<Result> extends Uint8Array ? (Awaited<Result> extends BodyInit & BlobPart ? never : Key) : never
      : Owner[Key] extends { prototype: infer Instance } ? NoBody<Instance> | NoBody<Omit<Owner[Key], 'prototype'>> : never;
  }[keyof Owner];
  declare const names: ${ENTRY_NAMES.map((_, index) => `NoBody<typeof entry${index}>`).join(' | ')};
  export const none: undefined = names;`;

const app = buildApp({
  'both.cjs': `(async () => {
      for (const name of ${NAMES}) {
        const [required, imported] = [require(name), await import(name)];
        require('node:assert').deepStrictEqual({ ...imported, __esModule: true }, { ...required, __esModule: true });
      }
    })();`,
  'app.test.js': `test('works', () => {
      for (const name of ${NAMES}) expect(Object.keys(require(name))).not.toEqual([]);
      expect(require('lexomaton/en').englishSpeller().suggest('recieve')[0]).toBe('receive');
      expect(require('lexomaton/en').englishDawg()).toBeInstanceOf(require('lexomaton').Dawg);
    });`,
  'typed.ts': TYPED_APP,
  'typed.mts': TYPED_APP,
});
const packed = folderWith();
const [{ filename, files }] = Object.values(
  JSON.parse(run('.', 'npm', 'pack', '--json', '--pack-destination', packed())),
);
const paths = files.map(({ path }) => path);
runTool(app, 'npm/bin/npm-cli.js', 'install', '--ignore-scripts', packed(filename));

/** The copies of the core in an app that both imports and requires every portable entry point. */
function countCopies(conditions) {
  const portable = ENTRY_NAMES.filter((name) => name !== 'lexomaton/node');
  const { metafile } = buildSync({
    stdin: { contents: portable.map((name) => `import('${name}'); require('${name}');`).join('\n'), resolveDir: app },
    bundle: true,
    platform: 'neutral',
    conditions,
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs).filter((file) => file.endsWith('chunks/core.js')).length;
}

suite('the tarball', (test) => {
  test('holds only the build, the manual, the examples and the notices', () => {
    const built = /^dist\/.*(\.m?js|\.d\.ts|package\.json|LICENSES\.txt|\.aff)$/;
    const manual = /^(docs\/.*\.(md|png|svg)|examples\/.*|(CHANGELOG|CONTRIBUTING|README)\.md)$/;
    const others = paths.filter((path) => !built.test(path) && !manual.test(path));
    assert.deepEqual(others.sort(), ['LICENSE', 'NOTICE.md', 'package.json']);
  });

  test('holds the English words once', () => {
    assert.deepEqual(
      paths.filter((path) => readFileSync(path, 'utf8').includes(WORDS.slice(0, 999))),
      ['dist/data/spell-en-data.js'],
    );
  });

  test('passes publint and are-the-types-wrong', () => {
    assert.match(run('.', resolve('node_modules/.bin/publint'), '--strict', packed(filename)), /All good/);
    run('.', resolve('node_modules/.bin/attw'), '--profile', 'strict', packed(filename));
  });

  test('works when installed with no scripts run', () => assertWorks(app));
  test('has every file that its README and docs link to', () => assertLinksWork(app));
  test('works in Jest with no configuration', () => void runTool(app, 'jest/bin/jest.js'));

  test('gives import and require the same classes, with and without require(esm)', () => {
    for (const flags of [[], ['--no-experimental-require-module']]) run(app, process.execPath, ...flags, 'both.cjs');
  });

  test("resolves to one copy under Metro's react-native condition", () => {
    assert.deepEqual([countCopies(['react-native']), countCopies([])], [1, 2]);
  });

  for (const [compiler, module, resolution, file] of [
    ['checks/node_modules/typescript-oldest', 'commonjs', 'node10', 'typed.ts'],
    ['checks/node_modules/typescript', 'node16', 'node16', 'typed.ts'],
    ['node_modules/typescript', 'node16', 'node16', 'typed.mts'],
    ['node_modules/typescript', 'esnext', 'bundler', 'typed.mts'],
  ]) {
    const { version } = JSON.parse(readFileSync(`${compiler}/package.json`, 'utf8'));
    test(`type-checks, with bytes as the body of a Response or a Blob, in TypeScript ${version} under ${resolution}`, () => {
      const flags = `--strict --noEmit --skipDefaultLibCheck --target es2020 --module ${module} --moduleResolution ${resolution}`;
      run(app, process.execPath, resolve(compiler, 'bin/tsc'), ...flags.split(' '), file);
    });
  }
});
