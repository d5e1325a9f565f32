// Runs the test files under a folder, or those whose path matches a pattern: run.ts [pattern] [folder].
// uvu alone can exit 0 when no file is found, when a hook throws or when a test never settles.
import { parse } from 'uvu/parse';
import { run } from 'uvu/run';
import { folderWith } from './files.js';
import { tally } from './tally.js';

const [pattern = '', folder = 'test'] = process.argv.slice(2);

// No command that a test starts may touch the user's cache.
process.env.XDG_CACHE_HOME = folderWith()();

process.on('exit', (code) => {
  const failed = tally.declared - tally.passed;
  if (tally.declared === 0) console.error('No test was found.');
  console.log(`${tally.passed} passed, ${failed} failed`);
  if (code === 0 && (failed > 0 || tally.declared === 0)) process.exitCode = 1;
});

const { suites } = await parse(folder, '\\.test\\.ts$');
await run(suites.filter(({ name }) => name.includes(pattern)));
// A test that timed out may have left something open.
if (tally.passed < tally.declared) process.exit(1);
