// Helpers for installing the package outside the checkout, as users do.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ENTRY_POINTS } from '../../scripts/entry-points.js';
import { folderWith } from '../../test/support/files.js';

export const ENTRY_NAMES = Object.keys(ENTRY_POINTS);

const env = {
  ...process.env,
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  // `npm run --silent` would otherwise pass its log level on, and hide the errors.
  npm_config_loglevel: 'warn',
};

/** Runs a command, and returns its standard output. If the command fails, the error has all of its output. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs a script of one of the packages that checks/package.json pins. */
export const runTool = (cwd, script, ...args) =>
  run(cwd, process.execPath, resolve('checks/node_modules', script), ...args);

const USE = `console.log(englishSpeller().suggest('recieve')[0], decodeDawg(encodeDawg(Dawg.from(['cat']))).fuzzy('cut', 1)[0].word);`;

/** Makes a project that uses the package but has not installed it, with any further files. Returns its folder. */
export function buildApp(files = {}) {
  return folderWith({
    'package.json': '{ "private": true }',
    'app.mjs': `import { Dawg, decodeDawg, encodeDawg } from 'lexomaton';
      import { englishSpeller } from 'lexomaton/en';
      ${ENTRY_NAMES.map((name) => `import '${name}';`).join('\n')}
      ${USE}`,
    'app.cjs': `const { Dawg, decodeDawg, encodeDawg } = require('lexomaton');
      const { englishSpeller } = require('lexomaton/en');
      for (const name of ${JSON.stringify(ENTRY_NAMES)}) require(name);
      ${USE}`,
    'x.dic': '1\ncat\n',
    'x.aff': 'SET UTF-8\n',
    ...files,
  })();
}

/** Asserts that an app from `buildApp` can import the package, require it, and run its command. */
export function assertWorks(app) {
  for (const file of ['app.mjs', 'app.cjs']) assert.equal(run(app, process.execPath, file), 'receive cat\n');
  const command = join(app, 'node_modules/.bin/lexomaton');
  assert.match(run(app, command, 'fuzzy', 'recieve'), /^receive\t2$/m);
  assert.equal(run(app, command, 'list', 'x.dic'), 'cat\n');
}

/** Asserts that the relative links of the installed manual lead to installed files. CONTRIBUTING.md is for a clone. */
export function assertLinksWork(app) {
  const root = join(app, 'node_modules/lexomaton');
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const links = ['README.md', 'CHANGELOG.md', 'NOTICE.md', ...docs.map((name) => `docs/${name}`)].flatMap((page) => {
    const prose = readFileSync(join(root, page), 'utf8').replace(/^```.*?^```|`[^`\n]*`/gms, '');
    return Array.from(prose.matchAll(/\]\((?!\w+:)([^)#]+)/g), ([, target]) => ({ page, target }));
  });
  assert.ok(links.length > 0);
  assert.deepEqual(
    links.filter(({ page, target }) => !existsSync(join(root, dirname(page), target))),
    [],
  );
}
