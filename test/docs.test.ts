import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ENTRY_POINTS } from '../scripts/entry-points.js';
import { BUILT } from './support/built.js';
import { examplesIn, runExample } from './support/doc-examples.js';
import { folderWith } from './support/files.js';
import { suite } from './support/suite.js';

const PAGES = ['.', 'docs'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name)),
);
const textOf = (page) => readFileSync(page, 'utf8');
const proseOf = (page) => textOf(page).replace(/^```.*?^```/gms, '');

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

suite('the docs', (test) => {
  for (const page of PAGES) {
    const examples = examplesIn(textOf(page));
    if (examples.length === 0) continue;
    test(`the examples of ${page} give the output and the exit status that they show`, () => {
      const path = folderWith();
      for (const example of examples) {
        const { status, output } = runExample(example, path(), BUILT);
        if (example.script !== undefined) assert.equal(status, 0, output);
        else assert.deepEqual({ command: example.command, output, status }, example);
      }
    });
  }

  test('the examples type-check against the published types', () => {
    const scripts = PAGES.flatMap((page) =>
      examplesIn(textOf(page)).flatMap(({ script }, index) =>
        script === undefined ? [] : [[`${page.replace(/\W/g, '-')}-${index}.mts`, `${script}\nexport {};`]],
      ),
    );
    const typesOf = (name) => fileURLToPath(BUILT.fileOf(name)).replace(/\.js$/, '.d.ts');
    const compilerOptions = {
      strict: true,
      // The examples are JavaScript, so their own functions' parameters have no types.
      noImplicitAny: false,
      noEmit: true,
      skipLibCheck: true,
      module: 'nodenext',
      target: 'es2022',
      lib: ['es2023', 'dom'],
      types: ['node'],
      paths: Object.fromEntries(Object.keys(ENTRY_POINTS).map((name) => [name, [typesOf(name)]])),
    };
    const path = folderWith({ ...Object.fromEntries(scripts), 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    symlinkSync(resolve('node_modules'), path('node_modules'), 'junction');
    const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--project', path()], {
      encoding: 'utf8',
    });
    assert.ok(scripts.length > 0);
    assert.equal(status, 0, stdout);
  });

  test('every link leads to a file, and to a heading if it has an anchor', () => {
    for (const page of PAGES) {
      const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
      for (const [link, target, anchor] of prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)) {
        const file = target === '' ? page : join(dirname(page), target);
        assert.ok(existsSync(file), `${page} has the link ${link}`);
        if (anchor !== undefined) assert.ok(anchorsOf(file).includes(anchor), `${page} has the link ${link}`);
      }
    }
  });
});
