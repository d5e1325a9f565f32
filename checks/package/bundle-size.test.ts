// An app pays only for what it imports. Each limit is a little over today's size, so that growth gets noticed.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { bundleOf, LOOKUP_APP } from '../../test/support/bundle.js';
import { suite } from '../../test/support/suite.js';

suite('a minified and gzipped bundle', (test) => {
  for (const [purpose, app, limit] of [
    ['opens a file and looks words up', LOOKUP_APP.replace('src/', 'dist/'), 21_700],
    ['calls closest', "export { closest } from './dist/index.js';", 3400],
  ]) {
    test(`is under ${limit} bytes for an app that ${purpose}`, () => {
      const { length } = gzipSync(bundleOf(app).code, { level: 9 });
      assert.ok(length < limit, `It is ${length} bytes.`);
    });
  }
});
