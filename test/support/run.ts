// Runs the test files under a folder, or those whose path contains a pattern: run.ts [pattern] [folder].
// The files are shared among one worker process for each core, or TEST_WORKERS of them. This also counts the tests,
// since uvu alone can exit with 0 when no file is found, when a hook throws or when a test never settles.

import { fork } from 'node:child_process';
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parse } from 'uvu/parse';
import { folderWith } from './files.js';

const [pattern = '', folder = 'test'] = process.argv.slice(2);
const { suites } = await parse(folder, '\\.test\\.ts$');
// Large files tend to be slow, and starting with them keeps one worker from finishing long after the others.
const queue = suites
  .filter(({ name }) => name.includes(pattern))
  .sort((a, b) => statSync(b.file).size - statSync(a.file).size);
// No command that a test starts may touch the user's cache.
const env = { ...process.env, XDG_CACHE_HOME: folderWith()(), TEST_RUN_FOLDER: folderWith()() };
const total = { passed: 0, failed: 0 };
const failedFiles = [];

/** Feeds files to one worker until the queue is empty or the worker dies. Each file's output is printed in one piece. */
function runWorker() {
  const worker = fork(new URL('worker.ts', import.meta.url), { env, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
  let output = '';
  let current: { name: string } | undefined;
  const finishFile = ({ passed, failed }) => {
    total.passed += passed;
    total.failed += failed;
    if (failed > 0) failedFiles.push(current.name);
    process.stdout.write(output);
    output = '';
  };
  const startFile = () => {
    current = queue.shift();
    worker.send(current ?? 'exit');
  };
  for (const stream of [worker.stdout, worker.stderr]) stream.on('data', (chunk) => (output += chunk));
  worker.on('message', (counts) => {
    finishFile(counts);
    startFile();
  });
  startFile();
  return new Promise((resolve) =>
    worker.on('close', (status) => {
      if (current === undefined && status !== 0) current = { name: 'a worker, as it exited' };
      finishFile({ passed: 0, failed: current === undefined ? 0 : 1 });
      resolve(queue.length > 0 ? runWorker() : undefined);
    }),
  );
}

const workerCount = Math.min(queue.length, Number(process.env.TEST_WORKERS ?? availableParallelism()));
await Promise.all(Array.from({ length: workerCount }, runWorker));
if (total.passed + total.failed === 0) console.error('No test was found.');
for (const name of failedFiles) console.error(`Failed: ${name}`);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 || total.passed === 0 ? 1 : 0;
