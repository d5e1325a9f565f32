import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Dawg, decodeDawg, encodeDawg } from '../src/index.js';
import { folderWith } from './support/files.js';
import { sortedSet } from './support/naive.js';
import { anyEntries, forAll } from './support/random.js';
import { readBySpecification } from './support/spec-reader.js';
import { suite } from './support/suite.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;
const NODE = `"${process.execPath}" --import="${import.meta.resolve('tsx')}"`;

const blocksIn = (page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms), ([, kind, text]) => ({ kind, text }));

/** Stands in for a browser: `fetch` reads files, and a worker gets one message and must answer it. */
const PRELUDE = `import assert from 'node:assert/strict';
  import { readFileSync as readFixture } from 'node:fs';
  const fetch = async (url) => new Response(readFixture(url));
  const postMessage = (matches) => matches.length;`;
const POSTLUDE = `if (globalThis.onmessage) assert.ok(await onmessage({ data: 'aple' }));`;

/** `expression; // => value` becomes an assertion. */
function scriptFrom(example) {
  const body = example
    .replace(/from '(lexomaton[^']*)'/g, (_, name) => `from '${pathToFileURL(resolve(paths[name][0]))}'`)
    .replace(/from '(dictionary-\w+)'/g, (_, name) => `from '${import.meta.resolve(name)}'`)
    .replace(/^( *)(.*); \/\/ => (.*)$/gm, '$1assert.deepEqual($2, $3);');
  return [PRELUDE, body, POSTLUDE].join('\n');
}

function shell(command, cwd) {
  const { stdout, stderr, status } = spawnSync(command, {
    shell: true,
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NODE_V8_COVERAGE: '' },
  });
  return { stdout, stderr, status };
}

suite('the docs', (test) => {
  for (const page of PAGES) {
    const examples = blocksIn(page).filter(({ kind }) => kind === 'js' || kind === 'console');
    if (examples.length === 0) continue;
    test(`the examples of ${page} give what they say`, () => {
      const path = folderWith();
      for (const { kind, text } of examples) {
        if (kind === 'js') {
          writeFileSync(path('example.mjs'), scriptFrom(text));
          const { status, stderr } = shell(`${NODE} example.mjs`, path());
          assert.equal(status, 0, stderr);
          continue;
        }
        for (const [, command, expected] of text.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
          const { stdout, stderr, status } = shell(
            command.replace('npx lexomaton', `${NODE} "${resolve('src/cli/main.ts')}"`),
            path(),
          );
          assert.equal(status === 2 ? stderr : stdout, expected, command);
        }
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
      blocksIn('docs/format.md')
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
