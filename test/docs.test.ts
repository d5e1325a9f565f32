import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Dawg, decodeDawg, encodeDawg } from '../src/index.js';
import { blocksIn, examplesIn, runExample } from './support/doc-examples.js';
import { folderWith } from './support/files.js';
import { sortedSet } from './support/naive.js';
import { anyEntries, forAll } from './support/random.js';
import { readBySpecification } from './support/spec-reader.js';
import { suite } from './support/suite.js';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;
const NODE = `"${process.execPath}" --import="${import.meta.resolve('tsx')}"`;

const SOURCE = {
  node: NODE,
  cli: `${NODE} "${resolve('src/cli/main.ts')}"`,
  fileOf: (name) => pathToFileURL(resolve(paths[name][0])),
};

suite('the docs', (test) => {
  for (const page of PAGES) {
    const examples = examplesIn(readFileSync(page, 'utf8'));
    if (examples.length === 0) continue;
    test(`the examples of ${page} give what they say`, () => {
      const path = folderWith();
      for (const example of examples) {
        const { status, output } = runExample(example, path(), SOURCE);
        if (example.script === undefined) assert.equal(output, example.output, example.command);
        else assert.equal(status, 0, output);
      }
    });
  }

  test('every link leads to a file', () => {
    for (const page of PAGES) {
      for (const [, target] of readFileSync(page, 'utf8').matchAll(/\]\(([^)#]+)[^)]*\)/g)) {
        assert.ok(existsSync(join(dirname(page), target)), `${page} links to ${target}`);
      }
    }
  });

  test('the worked example of the format is what the encoder writes', () => {
    const digitsOf = (wanted) =>
      blocksIn(readFileSync('docs/format.md', 'utf8'))
        .find(({ kind }) => kind === wanted)
        .text.replace(/ {2}.*|\s/g, '');
    const bytes = Buffer.from(encodeDawg(Dawg.from(['aa', 'ba'], { reverseIndex: false })));
    assert.equal(digitsOf('hex'), bytes.toString('hex'));
    assert.equal(
      digitsOf('bits'),
      Array.from(bytes.subarray(20, -4), (byte) => byte.toString(2).padStart(8, '0')).join(''),
    );
  });

  test('a reader written from the format page agrees with the library', () => {
    const assertRead = (bytes) => {
      const dawg = decodeDawg(bytes);
      assert.deepEqual(readBySpecification(bytes), {
        entries: [...dawg].map((word) => [word, dawg.weightOf(word)]),
        reversed: sortedSet([...dawg].map((word) => [...word].reverse().join(''))),
      });
    };
    assertRead(readFileSync('test/fixtures/v1/full.dawg'));
    forAll([anyEntries], (entries) => assertRead(encodeDawg(Dawg.fromEntries(entries))));
  });
});
