#!/usr/bin/env node
import { run } from './run.js';

const args = process.argv.slice(2);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has had enough. Files are still mended. `check` prints only misspellings, so by now it has found one.
  if (error.code === 'EPIPE' && args[0] === 'correct' && args.includes('--write')) return;
  if (error.code === 'EPIPE') process.exit(args[0] === 'check' ? 1 : 0);
  process.stderr.write(`lexomaton: cannot write the output: ${error.message}\n`);
  process.exit(2);
});

// With nowhere to report to, the exit status still says how the work went.
process.stderr.on('error', () => {});

// An editor hangs up as it exits, maybe just after it has asked for words to be saved. The end of its input follows.
if (args.includes('-a')) process.on('SIGHUP', () => {});

run(args, process).then((status) => {
  process.exitCode = status;
});
