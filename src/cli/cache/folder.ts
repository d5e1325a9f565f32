import { constants } from 'node:fs';
import { access, lstat, mkdir, readdir, readFile, rm, utimes } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { saveBytes } from '../../node/save.js';
import type { Streams } from '../terminal.js';

export const CACHE_LIMITS = { bytes: 256 * 2 ** 20, entries: 200 };
/** A temporary file this old was left by a run that was killed. */
const ABANDONED_MS = 3_600_000;
const ENTRY = /\.ready$/;
const TEMPORARY = /^\.lexomaton-\w+\.tmp$/;

/** Returns the platform's usual cache folder, or `undefined` if the environment names no home. */
export function cachePathIn(env: Streams['env'], platform: string): string | undefined {
  const under = (root: string | undefined, ...names: string[]): string | undefined =>
    root && isAbsolute(root) ? join(root, ...names) : undefined;
  return (
    under(env.XDG_CACHE_HOME, 'lexomaton') ??
    (platform === 'win32'
      ? under(env.LOCALAPPDATA, 'lexomaton', 'Cache')
      : under(env.HOME, platform === 'darwin' ? 'Library/Caches' : '.cache', 'lexomaton'))
  );
}

/** A folder of files that evicts the least recently used. Several processes may share it, so any method may reject. */
export class CacheFolder {
  constructor(
    readonly path: string,
    readonly limits = CACHE_LIMITS,
  ) {}

  async read(name: string): Promise<Uint8Array | undefined> {
    const path = this.#pathOf(name);
    const stats = await lstat(path);
    // A ready file is trusted, so it has to be the user's own.
    if (!stats.isFile() || stats.uid !== (process.getuid?.() ?? stats.uid)) return undefined;
    const now = new Date();
    const [bytes] = await Promise.all([readFile(path), utimes(path, now, now).catch(() => {})]);
    return bytes;
  }

  /** `encode` is slow, so it is called only if the folder can be written. */
  async write(name: string, encode: () => Uint8Array): Promise<void> {
    await mkdir(this.path, { recursive: true, mode: 0o700 });
    await access(this.path, constants.W_OK);
    const bytes = encode();
    if (bytes.length > this.limits.bytes) return;
    // The old entry is removed first, since saving would follow a link and would keep another user as the owner.
    await rm(this.#pathOf(name), { force: true });
    await saveBytes(bytes, this.#pathOf(name));
    await this.#trim();
  }

  #pathOf(name: string): string {
    return join(this.path, `${name}.ready`);
  }

  async #trim(): Promise<void> {
    const files = [];
    for (const name of await readdir(this.path)) {
      const stats = await lstat(join(this.path, name)).catch(() => undefined);
      if (stats?.isFile()) files.push({ name, size: stats.size, usedAt: stats.mtimeMs });
    }
    let [bytes, entries] = [0, 0];
    for (const { name, size, usedAt } of files.sort((a, b) => b.usedAt - a.usedAt)) {
      if (ENTRY.test(name)) [bytes, entries] = [bytes + size, entries + 1];
      const isSpare = ENTRY.test(name)
        ? bytes > this.limits.bytes || entries > this.limits.entries
        : TEMPORARY.test(name) && Date.now() - usedAt > ABANDONED_MS;
      if (isSpare) await rm(join(this.path, name), { force: true });
    }
  }
}
