import type { Speller } from '../../spell/speller.js';
import type { Call, Command } from '../command.js';
import { about } from '../errors.js';
import { linesOf, nameOf, openInput, STANDARD_INPUT } from '../input.js';
import { SPELLING_FLAGS, spellerFor } from '../spelling.js';

/** Prints the misspellings of one file, and returns their number. */
async function checkFile(path: string, speller: Speller, limit: number, call: Call): Promise<number> {
  const { terminal } = call;
  const file = nameOf(path);
  let found = 0;
  for await (const [text, line] of linesOf((await openInput(path, terminal)).chunks, call.text('encoding'))) {
    let column = 1;
    let counted = 0;
    const reports = speller.checkText(text).map(({ word, start }) => {
      column += [...text.slice(counted, start)].length;
      counted = start;
      const suggestions = limit === 0 ? [] : speller.suggest(word, { limit });
      if (call.has('json')) return JSON.stringify({ file, line, column, word, suggestions });
      const advice = suggestions.length > 0 ? ` -> ${terminal.paint('green', suggestions.join(', '))}` : '';
      return `${file}:${line}:${column}: ${terminal.paint('red', word)}${advice}`;
    });
    found += reports.length;
    await terminal.print(reports);
  }
  return found;
}

export const check: Command = {
  usage: '[FILE...]',
  summary: 'Report the misspellings in each FILE, or in standard input. Exits with 1 if there are any.',
  flags: SPELLING_FLAGS,
  async run(call) {
    const limit = call.count('limit') ?? 5;
    const speller = await spellerFor(call);
    let found = 0;
    for (const path of call.operands.length > 0 ? call.operands : [STANDARD_INPUT]) {
      found += await about(nameOf(path), () => checkFile(path, speller, limit, call));
    }
    return found > 0 ? 1 : 0;
  },
};
