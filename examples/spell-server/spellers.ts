import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Speller } from 'lexomaton/spell';
import type { Languages } from './languages.js';
import { Refusal } from './request.js';

/** Past this many spellers, the least recently used is dropped. */
const MAX_IN_MEMORY = 20_000;

/**
 * Keeps a speller for each user and language, with the user's words in a file. The files are small, so they are read
 * and written synchronously, which rules out races.
 */
export class Spellers {
  readonly #inMemory = new Map<string, Speller>();
  readonly #folder: string;

  constructor(
    readonly languages: Languages,
    folder: string,
  ) {
    this.#folder = folder;
  }

  /** Returns a user's speller, or the language's plain one if there is no user. */
  of(language: string, user = ''): Speller {
    const key = JSON.stringify([language, user]);
    const speller = this.#inMemory.get(key) ?? this.#load(language, key);
    this.#inMemory.delete(key);
    this.#inMemory.set(key, speller);
    const [oldest] = this.#inMemory.size > MAX_IN_MEMORY ? this.#inMemory.keys() : [];
    if (oldest !== undefined) this.#inMemory.delete(oldest);
    return speller;
  }

  /** Applies a change to a user's words and saves them. If saving fails, the change is not kept. */
  change(language: string, user: string, change: (speller: Speller) => unknown): Speller {
    const key = JSON.stringify([language, user]);
    const speller = this.#load(language, key);
    change(speller);
    const path = this.#pathOf(key);
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    // A file that an earlier run left behind would keep its own mode.
    rmSync(`${path}.tmp`, { force: true });
    writeFileSync(`${path}.tmp`, JSON.stringify(speller.exportUserWords()), { flush: true, mode: 0o600 });
    renameSync(`${path}.tmp`, path);
    if (this.#inMemory.has(key)) this.#inMemory.set(key, speller);
    return speller;
  }

  #load(language: string, key: string): Speller {
    const speller = this.languages.get(language)?.();
    if (!speller) throw new Refusal(400, `lang must be one of ${[...this.languages.keys()].join(', ')}.`);
    const path = this.#pathOf(key);
    return existsSync(path) ? speller.importUserWords(JSON.parse(readFileSync(path, 'utf8'))) : speller;
  }

  /** The file is named by a hash, so that a user's name can never act as a path. */
  #pathOf(key: string): string {
    return join(this.#folder, `${createHash('sha256').update(key).digest('hex')}.json`);
  }
}
