// Runs each test file that run.ts sends, and answers with the number of tests that passed and failed.

import { run } from 'uvu/run';
import { tally } from './tally.js';

process.on('message', async (file) => {
  // A test that timed out may have left something open, so the worker does not wait for an empty event loop.
  if (file === 'exit') process.exit(0);
  Object.assign(tally, { declared: 0, passed: 0 });
  await run([file]);
  // uvu would run the suites of earlier files again.
  globalThis.UVU_QUEUE.length = 0;
  process.send({ passed: tally.passed, failed: tally.declared - tally.passed });
});
