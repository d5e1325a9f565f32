// Writes many small uses of each function and method. Those that compile with a release have to compile today.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entriesOf, packageOf, RELEASES } from '../../scripts/releases.js';
import { folderWith } from '../../test/support/files.js';
import { suite } from '../../test/support/suite.js';
import { TODAY } from './today.js';

const ANYTHING = 'null as never';
const VALUES = [
  'string',
  'number',
  'boolean',
  'undefined',
  'string[]',
  'Uint8Array',
  'ArrayBuffer',
  'RegExp',
  '[string, number][]',
];
const WORD_SETS = ['L0.Dawg', 'L0.Trie', 'L0.WordSet', 'L0.Dawg[]'];
const RESULTS = [
  'string',
  'string[]',
  'number',
  'boolean',
  'Uint8Array',
  'L0.Match[]',
  'L0.Dawg',
  'Iterable<string>',
  'Promise<L0.Dawg>',
];
const HEAD = (entries) => entries.map((name, place) => `import * as L${place} from '${name}';`).join(' ');

/** Each as an expression, with its owner if it is a method. */
async function callablesOf(folder) {
  const callables = [];
  for (const [place, file] of Object.values(entriesOf(folder, 'code')).entries()) {
    for (const [name, value] of Object.entries(await import(pathToFileURL(file).href))) {
      const path = `L${place}.${name}`;
      const membersOf = (owner) =>
        Object.keys(Object.getOwnPropertyDescriptors(owner)).filter(
          (own) => /^\w+$/.test(own) && !/^(constructor|prototype|length|name)$/.test(own),
        );
      if (!String(value).startsWith('class')) callables.push({ own: path, owner: 'undefined' });
      else
        callables.push(
          { own: path, isClass: true },
          ...membersOf(value).map((member) => ({ own: `${path}.${member}`, owner: path })),
          ...membersOf(value.prototype).map((member) => ({
            own: `${path}.prototype.${member}`,
            owner: `${path}.prototype`,
          })),
        );
    }
  }
  return callables;
}

function optionNamesOf(folder) {
  const files = readdirSync(join(folder, 'dist'), { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  return [
    ...new Set(files.flatMap((name) => readFileSync(join(folder, 'dist', name), 'utf8').match(/\w+(?=\?: )/g) ?? [])),
  ];
}

function* usesOf({ own, owner, isClass }, options) {
  const samples = [
    ...[...VALUES, ...WORD_SETS].map((type) => `${ANYTHING} as ${type}`),
    ...options.map((name) => `{ ${name}: ${ANYTHING} }`),
  ];
  for (let count = 0; count <= 3; count++) {
    const blanks = new Array(count).fill(ANYTHING);
    for (const sample of count < 3 ? samples : []) yield `${isClass ? 'new ' : ''}${own}(${[...blanks, sample]});`;
    if (isClass) continue;
    const names = blanks.map((_, place) => `p${place}`);
    yield `${own}.call(${[owner, ...blanks]});`;
    yield `${own}.apply(${owner}, [${blanks}]);`;
    yield `{ type Own = Parameters<typeof ${own}>[${count}]; }`;
    yield `{ const own: Parameters<typeof ${own}> = [${blanks}]; }`;
    yield `{ const own: typeof ${own} = (${names}) => ${ANYTHING}; }`;
    yield `{ const own: ReturnType<typeof ${own}> = ${own}(${blanks}); }`;
  }
  if (isClass) return;
  for (const type of RESULTS) yield `{ const own: ${type} = ${ANYTHING} as ReturnType<typeof ${own}>; }`;
  for (const type of [...VALUES, ...WORD_SETS]) {
    yield `(${ANYTHING} as (${type})[]).map(${own}, ${owner});`;
    yield `(${ANYTHING} as Map<string, ${type}>).forEach(${own}, ${owner});`;
  }
}

/** The uses that do not compile with the package in `folder`. */
function refusedBy(folder, entries, uses) {
  const path = folderWith({ 'uses.mts': [HEAD(entries), ...uses].join('\n') });
  const paths = Object.fromEntries(Object.entries(entriesOf(folder, 'types')).map(([name, file]) => [name, [file]]));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    paths,
  };
  writeFileSync(path('tsconfig.json'), JSON.stringify({ compilerOptions, files: ['uses.mts'] }));
  const tsc = [resolve('node_modules/typescript/bin/tsc'), '--pretty', 'false'];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: path(), encoding: 'utf8', maxBuffer: 1 << 30 });
  assert.doesNotMatch(stdout, /^(?!uses\.mts\()\S.*error|^uses\.mts\(1,|error TS1\d{3}:/m);
  return new Set(Array.from(stdout.matchAll(/^uses\.mts\((\d+),/gm), ([, line]) => uses[line - 2]));
}

suite('the types of each release', (test) => {
  for (const release of RELEASES) {
    test(`what compiled with ${release} compiles today`, async () => {
      const folder = packageOf(release);
      const [entries, options] = [Object.keys(entriesOf(folder, 'code')), optionNamesOf(folder)];
      const tried = (await callablesOf(folder)).flatMap((callable) => [...usesOf(callable, options)]);
      const refused = refusedBy(folder, entries, tried);
      const worked = tried.filter((use) => !refused.has(use));
      assert.ok(worked.length > 1000);
      assert.deepEqual([...refusedBy(TODAY, entries, worked)], []);
    });
  }
});
