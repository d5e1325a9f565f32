import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { readlink, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** The folders whose entries stand for open files, once links are resolved. */
const DESCRIPTORS = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd$/;

/** Where a path leads: a name in a folder, or a file that some process has open. */
type Destination = { readonly path: string } | { readonly descriptor: number; readonly isOurs: boolean };

/** Replaces a file atomically. What is no file in a folder, such as a pipe or `/dev/stdout`, is written to instead. */
export async function saveBytes(bytes: Uint8Array, path: string): Promise<void> {
  const existing = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });
  const destination = await destinationOf(path);
  if ('descriptor' in destination) {
    await (destination.isOurs ? writeToOpen(destination.descriptor, bytes) : writeFile(path, bytes, { flag: 'a' }));
  } else {
    await (existing && !existing.isFile() ? writeFile(path, bytes) : replace(destination.path, bytes, existing));
  }
}

/**
 * Follows links, even to a file that does not exist yet. No path is tidied up here: after a link, only the system knows
 * where `..` leads.
 */
async function destinationOf(path: string): Promise<Destination> {
  const folder = await realpath(dirname(path));
  const open = DESCRIPTORS.exec(folder);
  if (open && /^\d+$/.test(basename(path))) {
    return {
      descriptor: Number(basename(path)),
      isOurs: open[1] === undefined || folder.startsWith(`${await realpath('/proc/self')}/`),
    };
  }
  const link = await readlink(path).catch(() => undefined);
  if (link === undefined) return { path };
  return destinationOf(isAbsolute(link) ? link : folder + sep + link);
}

async function replace(path: string, bytes: Uint8Array, old: fs.Stats | undefined): Promise<void> {
  const temporary = `${dirname(path)}${sep}.lexomaton-${randomBytes(6).toString('hex')}.tmp`;
  const stopWatching = beforeEnding(() => fs.rmSync(temporary, { force: true }));
  try {
    // In one step with the line above, so that no signal can come between.
    const descriptor = fs.openSync(temporary, 'wx', old ? 0o600 : 0o666);
    try {
      if (old) copyRights(descriptor, old);
      await writeAll(descriptor, bytes);
      await promisify(fs.fsync)(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    await rename(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  } finally {
    stopWatching();
  }
}

/** Only root may give a file away, but anyone may keep a group of their own. */
function copyRights(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      break;
    } catch {}
  }
  fs.fchmodSync(descriptor, mode);
}

/** Writes where the descriptor stands, and cuts off what a longer file has after that. */
async function writeToOpen(descriptor: number, bytes: Uint8Array): Promise<void> {
  await writeAll(descriptor, bytes);
  const stats = fs.fstatSync(descriptor);
  const end = stats.isFile() ? positionOf(descriptor, stats.size) : stats.size;
  if (end < stats.size) fs.ftruncateSync(descriptor, end);
}

/** Node cannot ask for it. Linux tells, and elsewhere it is found by reading the rest, if the file may be read. */
function positionOf(descriptor: number, size: number): number {
  const info = `/proc/self/fdinfo/${descriptor}`;
  if (fs.existsSync(info)) return Number(/^pos:\s*(\d+)/m.exec(fs.readFileSync(info, 'latin1'))?.[1] ?? size);
  try {
    return size - fs.readFileSync(descriptor).length;
  } catch {
    return size;
  }
}

async function writeAll(descriptor: number, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += (await promisify(fs.write)(descriptor, bytes, done, bytes.length - done, null)).bytesWritten;
    } catch (error) {
      // Node makes its own pipes non-blocking.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await setTimeout(1);
    }
  }
}

const cleanUps = new Set<() => void>();

function cleanUpAll(): void {
  for (const cleanUp of cleanUps) cleanUp();
}

/** A program with a listener of its own has chosen to go on. Otherwise the signal ends it, as it would have. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  listen('off');
  process.kill(process.pid, signal);
}

function listen(method: 'prependListener' | 'off'): void {
  const events: NodeJS.EventEmitter = process;
  events[method]('exit', cleanUpAll);
  for (const signal of SIGNALS) events[method](signal, onSignal);
}

/** Runs `cleanUp` if the process ends before the function returned is called. */
function beforeEnding(cleanUp: () => void): () => void {
  if (cleanUps.add(cleanUp).size === 1) listen('prependListener');
  return () => {
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) listen('off');
  };
}
