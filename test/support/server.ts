import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts an example on a free loopback port, runs `use` with its address, and stops it. */
export async function withServer(script, use, settings = {}) {
  const env = { ...process.env, ...settings, PORT: '0', NODE_V8_COVERAGE: '' };
  const child = spawn(process.execPath, ['--import=tsx', script], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const stop = () => child.kill();
  process.once('exit', stop);
  try {
    const [banner] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
    await use(/http:\/\/127\.0\.0\.1:\d+/.exec(banner)[0], child.pid);
  } finally {
    process.off('exit', stop);
    stop();
  }
}
