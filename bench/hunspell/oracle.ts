import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CACHE } from '../../scripts/data/packages.js';

interface Question {
  /** The path of a dictionary, without `.aff` or `.dic`. Without one, the dictionary of the last question is kept. */
  readonly stem?: string;
  /** A word and its model, to add before the words are checked. */
  readonly added?: readonly [word: string, model: string];
  readonly words: readonly string[];
}

function linesOf({ stem, added, words }: Question): string[] {
  return [...(stem ? [`!${stem}`] : []), ...(added ? [`+${added.join('/')}`] : []), ...words.map((word) => `?${word}`)];
}

/** What libhunspell says of each word, under the dictionary that goes with it. Nothing where it gives no answer. */
export function askLibrary(questions: readonly Question[]): (boolean | undefined)[][] {
  const oracle = join(CACHE, 'oracle');
  mkdirSync(CACHE, { recursive: true });
  execFileSync('cc', ['-O2', fileURLToPath(new URL('oracle.c', import.meta.url)), '-o', oracle, '-lhunspell-1.7']);
  const input = `${questions.flatMap(linesOf).join('\n')}\n`;
  const answers = execFileSync(oracle, { input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 }).split('\n');
  let next = 0;
  return questions.map(({ words }) => words.map(() => ({ 0: false, 1: true })[answers[next++]]));
}
