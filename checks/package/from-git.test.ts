// Installs the package from a git URL, in the way that the README gives for each package manager. That builds the
// package, so these tests are slow. They take the last commit, and not the work tree.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith } from '../../test/support/files.js';
import { suite } from '../../test/support/suite.js';
import { assertLinksWork, assertWorks, buildApp, run, runTool } from './installed-app.js';

const gitUrl = (folder) => `git+${pathToFileURL(folder)}#${run(folder, 'git', 'rev-parse', 'HEAD').trim()}`;

/**
 * Makes a repository of the package whose `prepare` script copies a finished build into place. pnpm builds a git
 * dependency by running `npm install` in it, which npm's own test covers, so a third real build would show nothing new.
 */
function buildPrebuiltRepository() {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const scripts = { prepare: `node -e "fs.cpSync('prebuilt', 'dist', { recursive: true })"` };
  const folder = folderWith()();
  run('.', 'git', 'clone', '--quiet', '.', folder);
  cpSync('dist', join(folder, 'prebuilt'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, devDependencies: {}, scripts }));
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'Prebuild',
  );
  return folder;
}

suite('installing from git', (test) => {
  test('works with npm 12, given allow-git=root', () => {
    const install = (app) => runTool(app, 'npm/bin/npm-cli.js', 'install', gitUrl('.'));
    assert.throws(() => install(buildApp()), /EALLOWGIT/);
    const app = buildApp({ '.npmrc': 'allow-git=root\n' });
    install(app);
    assertWorks(app);
    assertLinksWork(app);
  });

  test('works with pnpm 10, given --allow-build for the commit', () => {
    const url = gitUrl(buildPrebuiltRepository());
    const store = folderWith()();
    const install = (app, ...flags) => runTool(app, 'pnpm/bin/pnpm.cjs', 'add', '--store-dir', store, ...flags, url);
    assert.throws(() => install(buildApp()), /GIT_DEP_PREPARE_NOT_ALLOWED/);
    const app = buildApp();
    install(app, `--allow-build=lexomaton@${url}`);
    assertWorks(app);
    assertLinksWork(app);
  });

  test("works with Yarn 1, whose one setting is in this repository's .yarnrc", () => {
    const app = buildApp();
    runTool(app, 'yarn/bin/yarn.js', 'add', '--non-interactive', gitUrl('.'));
    assertWorks(app);
    assertLinksWork(app);
  });
});
