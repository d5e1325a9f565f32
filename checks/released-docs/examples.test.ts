// A program that follows the docs of the release keeps working. So their examples run here against today's package.
// To check the statuses below against the release itself, build it and name its folder in PACKAGE.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { packageIn } from '../../test/support/built.js';
import { examplesIn, runExample } from '../../test/support/doc-examples.js';
import { folderWith } from '../../test/support/files.js';
import { suite } from '../../test/support/suite.js';

const RELEASE = '43e306d';

/** The examples that did not end with status 0 in the release. */
const STATUSES = {
  "echo 'I recieve mail.' | npx lexomaton check --limit 1": 1,
  "echo 'Molo' | npx lexomaton check --locale xh": 2,
  'npx lexomaton check site --unique': 1,
  'npx lexomaton list mixed.txt': 2,
};

/** The examples that differ on purpose, each with the heading of its upgrade step in CHANGELOG.md. */
const UPGRADES = {};

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' });
const tested = packageIn(process.env.PACKAGE ?? '.');

suite(`the docs of ${RELEASE}`, (test) => {
  const changelog = readFileSync('CHANGELOG.md', 'utf8').split('\n');
  for (const page of git('ls-tree', '-r', '--name-only', RELEASE, 'README.md', 'docs').match(/^.*\.md$/gm)) {
    const examples = examplesIn(git('show', `${RELEASE}:${page}`));
    if (examples.length === 0) continue;
    test(`the examples of ${page} do what they did, unless the changelog gives the upgrade step`, () => {
      const path = folderWith();
      for (const example of examples) {
        const text = example.command ?? example.script;
        const actual = runExample(example, path(), tested);
        const expected = { status: STATUSES[text] ?? 0, output: example.output ?? '' };
        const heading = process.env.PACKAGE ? undefined : UPGRADES[text];
        if (heading === undefined) {
          assert.deepEqual(actual, expected, `${text}\n${actual.status}: ${actual.output}`);
          continue;
        }
        assert.ok(changelog.includes(`### ${heading}`), `CHANGELOG.md has no step "${heading}"`);
        assert.ok(!isDeepStrictEqual(actual, expected), `${text} no longer differs`);
      }
    });
  }
});
