#!/usr/bin/env node
import { run } from './run.js';

const argv = process.argv.slice(2);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // EPIPE means that a reader such as `head` has closed the pipe. `correct --write` still finishes its files. `check`
  // prints only misspellings, so it has found one and exits with 1.
  if (error.code === 'EPIPE' && argv[0] === 'correct' && argv.includes('--write')) return;
  if (error.code === 'EPIPE') process.exit(argv[0] === 'check' ? 1 : 0);
  process.stderr.write(`lexomaton: cannot write the output: ${error.message}\n`);
  process.exit(2);
});

// If standard error is closed, the command goes on, and its exit status still gives the result.
process.stderr.on('error', () => {});

// An editor sends SIGHUP as it exits, perhaps just after asking for words to be saved. The signal is ignored so that
// the save finishes, and the process ends when its input does.
if (argv.includes('-a')) process.on('SIGHUP', () => {});

run(argv, process).then((status) => {
  process.exitCode = status;
});
