import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CACHE } from '../../bench/support/debian.js';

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
