import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { folderWith } from './support/files.js';
import { suite } from './support/suite.js';

function runOn(body) {
  const source = `import { suite } from '${new URL('./support/suite.ts', import.meta.url)}';
    suite('s', (test) => test('t', ${body}));`;
  const path = folderWith(body ? { 'one.test.ts': source, 'package.json': '{"type":"module"}' } : {});
  const env = { ...process.env, TEST_TIMEOUT_MS: '200', NODE_V8_COVERAGE: '' };
  return spawnSync(process.execPath, ['--import=tsx', 'test/support/run.ts', '', path()], { env }).status;
}

suite('the test runner', (test) => {
  test('passes a test that passes', () => assert.equal(runOn('() => {}'), 0));
  test('fails when a test fails', () => assert.equal(runOn('() => JSON.parse("")'), 1));
  test('fails when a test ends its process', () => assert.equal(runOn('() => process.exit(0)'), 1));
  test('fails when no file is found', () => assert.equal(runOn(undefined), 1));
  test('fails when a test never settles', () =>
    assert.equal(runOn('() => new Promise(() => setInterval(() => {}, 9))'), 1));
});
