import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CACHE } from '../support/debian.js';

const require = createRequire(import.meta.url);

export const stemOf = (language: string): string => join(dirname(require.resolve(`dictionary-${language}`)), 'index');

export function filesAt(stem: string): { aff: Buffer; dic: Buffer } {
  return { aff: readFileSync(`${stem}.aff`), dic: readFileSync(`${stem}.dic`) };
}

/** What libhunspell says of each word, under the dictionary that goes with it. Nothing where it gives no answer. */
export function askLibrary(
  questions: readonly { stem: string; words: readonly string[] }[],
): (boolean | undefined)[][] {
  const oracle = join(CACHE, 'oracle');
  mkdirSync(CACHE, { recursive: true });
  execFileSync('cc', ['-O2', fileURLToPath(new URL('oracle.c', import.meta.url)), '-o', oracle, '-lhunspell-1.7']);
  const input = questions.map(({ stem, words }) => `!${stem}\n${words.map((word) => `?${word}\n`).join('')}`).join('');
  const answers = execFileSync(oracle, { input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 }).split('\n');
  let next = 0;
  return questions.map(({ words }) => words.map(() => ({ 0: false, 1: true })[answers[next++]]));
}

export interface Checker {
  spell(word: string): boolean;
  suggest(word: string): string[];
}

/** Starts hunspell-asm, and gives a function that loads a dictionary into it. */
export async function hunspellAsm(): Promise<(files: { aff: Uint8Array; dic: Uint8Array }) => Checker> {
  const factory = await require('hunspell-asm').loadModule();
  return ({ aff, dic }) => factory.create(factory.mountBuffer(aff), factory.mountBuffer(dic));
}
