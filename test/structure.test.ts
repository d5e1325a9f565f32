import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import { Dawg, encodeDawg } from '../src/index.js';
import { bundleOf, LOOKUP_APP } from './support/bundle.js';
import { suite } from './support/suite.js';

/** A folder may import from itself and from the rows above its own. */
const LAYERS = [
  ['base'],
  ['text'],
  ['automaton'],
  ['graph'],
  ['fuzzy'],
  ['costs', 'trie', 'dawg'],
  ['io', 'word-list'],
  ['index.ts', 'records'],
  ['search/suffix-array', 'search/typeahead'],
  ['search/autocomplete', 'search/substring', 'search/locale'],
  ['spell/error-model'],
  ['spell/affixes'],
  ['spell/dictionary'],
  ['spell/hunspell'],
  ['spell/speller'],
  ['spell/index.ts', 'spell/en'],
  ['spell/documents'],
  ['node'],
  ['cli'],
];

/** The libraries that are bundled into an entry point, and the folders that may import each. */
const BUNDLED = {
  '@lezer/markdown': ['spell/documents'],
  htmlparser2: ['spell/documents'],
  '@exodus/bytes/encoding-lite.js': ['text'],
  'jsonc-parser': ['word-list', 'spell/documents'],
};

const FILES = readdirSync('src', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.replaceAll('\\', '/'));
const sourceOf = (file) => readFileSync(`src/${file}`, 'utf8');
const specifiersIn = (file) => Array.from(sourceOf(file).matchAll(/(?:from |import\()'([^']+)'/g), ([, name]) => name);
const importsOf = (file) =>
  specifiersIn(file)
    .filter((name) => name.startsWith('.'))
    .map((name) => posix.join(file, '..', name).replace(/js$/, 'ts'));
const folderOf = (file) => /^(?:spell\/|search\/)?[^/]+/.exec(file)[0];
const layerOf = (file) => LAYERS.findIndex((folders) => folders.includes(folderOf(file)));

suite('the structure of the source', (test) => {
  test('imports point one way', () => {
    for (const file of FILES) {
      assert.notEqual(layerOf(file), -1, file);
      for (const other of importsOf(file)) {
        assert.ok(folderOf(other) === folderOf(file) || layerOf(other) < layerOf(file), `${file} imports ${other}`);
      }
    }
  });

  test('no files import each other in a cycle', () => {
    const cleared = new Set();
    const visit = (file, path) => {
      assert.ok(!path.includes(file), [...path, file].join(' → '));
      if (!cleared.has(file)) for (const other of importsOf(file)) visit(other, [...path, file]);
      cleared.add(file);
    };
    for (const file of FILES) visit(file, []);
  });

  test('the name of a type means one thing', () => {
    const names = FILES.flatMap(
      (file) => sourceOf(file).match(/(?<=^(?:export )?(?:const enum|interface|type|class) )\w+/gm) ?? [],
    );
    // Both are in the released API.
    assert.deepEqual(
      names.filter((name, place) => names.indexOf(name) !== place),
      ['Entry'],
    );
  });

  test('nothing above the Dictionary interface knows the kinds of dictionary', () => {
    for (const file of FILES.filter((name) => folderOf(name) === 'spell/speller'))
      assert.doesNotMatch(sourceOf(file), /Inflected|RuleDictionary|instanceof/, file);
  });

  test('documents and the command line use a speller as any user could', () => {
    for (const file of FILES.filter((name) => /^(spell\/documents|cli)\//.test(name)))
      assert.deepEqual(
        importsOf(file).filter((other) => /vocabulary|speller\/suggest\//.test(other)),
        [],
        file,
      );
  });

  test('only the command line and lexomaton/node use Node, a package or generated code', () => {
    for (const file of FILES.filter((name) => !['cli', 'node'].includes(folderOf(name)))) {
      assert.deepEqual(
        specifiersIn(file).filter((name) => !name.startsWith('.') && !BUNDLED[name]?.includes(folderOf(file))),
        [],
        file,
      );
      assert.doesNotMatch(sourceOf(file), /\b(Buffer\.|process\.|eval\(|new Function|WebAssembly)/, file);
    }
  });

  test('the core pulls in no other entry point, and an app that only loads has no encoder', () => {
    const { files } = bundleOf("import * as core from './src/index.js'; globalThis.core = core;");
    assert.deepEqual(
      files.filter((file) => /^src\/(spell|search|records)\//.test(file)),
      [],
    );
    assert.ok(files.includes('src/io/format/encode-graph.ts'));
    assert.deepEqual(
      bundleOf(LOOKUP_APP).files.filter((file) => /encode|bit-writer|prefix-code|word-list|jsonc|trie/.test(file)),
      [],
    );
  });

  test('an app that does not import CostTable bundles none of its engine', () => {
    const costFiles = (names) =>
      bundleOf(`export { ${names} } from './src/index.js';`).files.filter((file) => file.startsWith('src/costs/'));
    assert.deepEqual(costFiles('Dawg, Trie, decodeDawg, closest, editDistance, distanceWithin'), []);
    assert.ok(costFiles('CostTable').includes('src/costs/walk.ts'));
  });

  test('closest bundles without the graph', () => {
    const { files } = bundleOf("export { closest } from './src/index.js';");
    assert.ok(files.includes('src/automaton/edit-distance.ts'));
    assert.deepEqual(
      files.filter((file) => /graph|dawg|trie|io\//.test(file)),
      [],
    );
  });

  test('an app that only loads a spelling dictionary has no compiler or encoder, and needs no TextDecoder or Intl', () => {
    const { files, code } = bundleOf(`import { decodeDictionary, Speller } from './src/spell/index.js';
      globalThis.suggest = (bytes, word) => new Speller(decodeDictionary(bytes)).suggest(word)[0];`);
    assert.deepEqual(
      files.filter((file) => /hunspell|encode|bit-writer/.test(file)),
      [],
    );
    const bytes = readFileSync('test/fixtures/spell-v1/flat.spell');
    assert.equal(runInNewContext(`delete globalThis.Intl; ${code} suggest(bytes, 'Haustur')`, { bytes }), 'Haustür');
  });

  test('opening and querying need no TextDecoder, Intl or code generation', () => {
    const script = `delete globalThis.Intl; ${bundleOf(LOOKUP_APP).code} lookUp(bytes, 'cut')[0].word`;
    const options = { contextCodeGeneration: { strings: false, wasm: false } };
    assert.equal(runInNewContext(script, { bytes: encodeDawg(Dawg.from(['ça', 'cät'])) }, options), 'cät');
  });
});
