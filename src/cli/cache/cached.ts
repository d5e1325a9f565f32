// Caches each dictionary that the command line compiles as a ready file, so that the next run starts at once.

import { createHash } from 'node:crypto';
import type { Section } from '../../io/format/frame.js';
import { listSections } from '../../io/format/frame.js';
import { isReady } from '../../io/ready/read-snapshot.js';
import type { Flags } from '../command.js';
import { FINGERPRINT } from '../fingerprint.generated.js';
import type { LoadOptions } from '../load-options.js';
import { kindOfBytes, kindOfSource, type Loaded } from '../loaded.js';
import { CacheFolder, cachePathIn } from './folder.js';

export const CACHE_FLAG: Flags = { 'no-cache': { help: 'neither read nor write the cache of ready dictionaries' } };

/** A cache entry is a ready file with one more section, which holds the entry's key and the rest of its `Loaded`. */
const RECORD_TAG = 'note';
type EntryRecord = Omit<Loaded, 'source'> & { readonly key: string; readonly stamp: string };

export interface Cacheable {
  /** The cache key: where the dictionary is from, and the flags that affect it. */
  readonly identity: readonly unknown[];
  /** A digest of the source files, as taken before loading, and a way to take it again afterwards. */
  readonly stamp?: { readonly before: string; now(): Promise<string> };
  load(): Promise<Loaded>;
}

export function digestOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, 32);
}

export const usesCache = (options: LoadOptions): boolean => folderFor(options) !== undefined;

function folderFor(options: LoadOptions): CacheFolder | undefined {
  const path = options.usesCache ? cachePathIn(options.terminal.streams.env, process.platform) : undefined;
  return path === undefined ? undefined : new CacheFolder(path);
}

/** Returns the result of `load`, from the cache if possible. The cache only saves time, so its errors are ignored. */
export async function cached(options: LoadOptions, { identity, stamp, load }: Cacheable): Promise<Loaded> {
  const folder = folderFor(options);
  if (folder === undefined) return load();
  // How words are cased and normalised depends on the version of Unicode.
  const key = digestOf(JSON.stringify([FINGERPRINT, process.versions.unicode, ...identity]));
  const expected = { key, stamp: stamp?.before ?? '' };
  const found = await entryIn(folder, expected).catch(() => undefined);
  if (found !== undefined) return found;

  const loaded = await load();
  const store = async (): Promise<void> => {
    // The files may have changed while they were being read.
    if (stamp !== undefined && (await stamp.now()) !== stamp.before) return;
    const { source, ...rest } = loaded;
    const extras: Section[] = [
      [RECORD_TAG, Buffer.from(JSON.stringify({ ...rest, ...expected } satisfies EntryRecord))],
    ];
    await folder.write(key, () => kindOfSource(source).encodeReady(source, extras));
  };
  await store().catch(() => {});
  return loaded;
}

async function entryIn(folder: CacheFolder, expected: Pick<EntryRecord, 'key' | 'stamp'>): Promise<Loaded | undefined> {
  const bytes = await folder.read(expected.key);
  const kind = bytes && isReady(bytes) ? kindOfBytes(bytes) : undefined;
  if (bytes === undefined || kind === undefined) return undefined;
  const payload = new Map(listSections(bytes, kind)).get(RECORD_TAG);
  const { key, stamp, ...rest }: EntryRecord = JSON.parse(Buffer.from(payload ?? []).toString());
  // `open` verifies a checksum that covers the record too.
  return key === expected.key && stamp === expected.stamp ? { ...rest, source: kind.open(bytes) } : undefined;
}
