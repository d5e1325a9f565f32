import { type Command, JSON_FLAG } from '../command.js';
import { about, UsageError } from '../errors.js';
import { linesOf, nameOf, openInput, STANDARD_INPUT } from '../input.js';
import { CONTEXT_FLAG, contextFor, SPELLING_FLAGS, spellingFor } from '../spelling.js';

const { limit: _, ...FLAGS } = SPELLING_FLAGS;

export const correct: Command = {
  usage: '[FILE...]',
  summary: 'Print each FILE, or standard input, with its misspellings corrected. No file is changed.',
  flags: {
    'min-confidence': { value: 'P', help: 'make only the changes that are at least this sure, from 0 to 1' },
    ...CONTEXT_FLAG,
    ...FLAGS,
    ...JSON_FLAG,
  },
  async run(call) {
    const { terminal, operands } = call;
    const given = call.text('min-confidence');
    if (given !== undefined && !/^(0?\.\d+|0|1(\.0+)?)$/.test(given))
      throw new UsageError(`--min-confidence must be from 0 to 1, got "${given}".`);
    const options = { minConfidence: given === undefined ? undefined : Number(given) };
    const { speller } = await spellingFor(call, await contextFor(call));
    for (const path of operands.length > 0 ? operands : [STANDARD_INPUT]) {
      await about(nameOf(path), async () => {
        for await (const [line, , ending] of linesOf((await openInput(path, terminal)).chunks, call.text('encoding'))) {
          const correction = speller.correct(line, options);
          if (!call.has('json')) await terminal.write(correction.text + ending);
          else if (line + ending !== '') await terminal.print([JSON.stringify(correction)]);
        }
      });
    }
  },
};
