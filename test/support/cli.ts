import { Readable, Writable } from 'node:stream';
import { run } from '../../src/cli/run.js';

/** Runs the command line in this process. */
export async function lexomaton(args, input = '', { isTTY = false, env = {} } = {}) {
  const written = { stdout: '', stderr: '' };
  const sink = (name) => {
    const write = (chunk, _, done) => {
      written[name] += chunk;
      setImmediate(done);
    };
    return Object.assign(new Writable({ write }), { isTTY });
  };
  const [stdout, stderr] = [sink('stdout'), sink('stderr')];
  const stdin = Object.assign(Readable.from([input].flat().map((chunk) => Buffer.from(chunk))), { isTTY });
  const status = await run(args, { stdin, stdout, stderr, env });
  await Promise.all([stdout, stderr].map((stream) => new Promise((resolve) => stream.end(resolve))));
  return { status, ...written };
}

export const outputOf = async (...call) => (await lexomaton(...call)).stdout;

/** Runs the command line with `folder` as the current folder. */
export async function pipedIn(folder, ...call) {
  const before = process.cwd();
  process.chdir(folder);
  return lexomaton(...call).finally(() => process.chdir(before));
}

export const inFolder = (folder, ...args) => pipedIn(folder, args);
