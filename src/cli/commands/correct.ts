import { Locator } from '../../spell/documents/locator.js';
import { applyChanges, type Change, minConfidenceFrom } from '../../spell/speller/correction.js';
import { type Command, JSON_FLAG, type ParsedArguments } from '../command.js';
import { DOCUMENT_FLAGS, syntaxFlag } from '../documents/flags.js';
import { UsageError } from '../errors.js';
import { STANDARD_INPUT } from '../input.js';
import { CONTEXT_FLAG, SPELLING_FLAGS } from '../spelling.js';
import { escapeControls } from '../terminal.js';

const { limit: _, ...FLAGS } = SPELLING_FLAGS;

/** One JSON value for each line of the text, with the changes in that line. */
function* asJson(source: string, changes: readonly Change[]): Generator<string> {
  let next = 0;
  for (const { 1: line, index } of source.matchAll(/(?=[\s\S])([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const inLine: Change[] = [];
    for (; changes[next]?.start < index + line.length; next++)
      inLine.push({ ...changes[next], start: changes[next].start - index, end: changes[next].end - index });
    yield JSON.stringify({ text: applyChanges(line, inLine), changes: inLine });
  }
}

function printCorrected(source: string, changes: readonly Change[], args: ParsedArguments): Promise<void> {
  return args.has('json')
    ? args.terminal.print(asJson(source, changes))
    : args.terminal.write(applyChanges(source, changes));
}

function printChanges(file: string, source: string, changes: readonly Change[], args: ParsedArguments): Promise<void> {
  const { terminal } = args;
  const lines = new Locator().locate(source, changes).map(({ line, column, word, replacement, confidence }) => {
    if (args.has('json')) return JSON.stringify({ file, line, column, word, replacement, confidence });
    const change = `${terminal.paint('red', word)} -> ${terminal.paint('green', replacement)}`;
    return `${escapeControls(file)}:${line}:${column}: ${change}`;
  });
  return terminal.print(lines);
}

function minConfidenceFlag(args: ParsedArguments): number | undefined {
  const given = args.text('min-confidence');
  if (given === undefined || /^(0?\.\d+|0|1(\.0+)?)$/.test(given)) return given === undefined ? given : Number(given);
  throw new UsageError(`--min-confidence must be from 0 to 1, got "${given}".`);
}

export const correct: Command = {
  usage: '[FILE|FOLDER|GLOB...]',
  summary: 'Print files, or standard input, with their misspellings corrected. Only --write changes a file.',
  flags: {
    write: { help: 'change the files in place, and list each change' },
    'min-confidence': { value: 'P', help: 'make only the changes that are at least this sure, from 0 to 1' },
    ...DOCUMENT_FLAGS,
    ...CONTEXT_FLAG,
    ...FLAGS,
    ...JSON_FLAG,
  },
  async run(args) {
    const { terminal, operands } = args;
    const givenConfidence = minConfidenceFlag(args);
    const isWriting = args.has('write');
    if (isWriting && (operands.length === 0 || operands.includes(STANDARD_INPUT)))
      throw new UsageError('--write needs files or folders. It cannot change standard input.');
    // The readers of markup and the encoders are large, and other commands should not pay for loading them.
    const { runOnDocuments, counted, describeSkipped } = await import('../documents/document-run.js');
    const { canStore, replaceText } = await import('../documents/rewrite-file.js');
    let wordsLeft = 0;
    let hasRefused = false;
    const { hasFailed, skipped } = await runOnDocuments(args, {
      // Plain text on standard input is read over by whoever sent it, so it gets the bolder corrector.
      needsOf: ({ path }) => ({
        isForTypos: path !== STANDARD_INPUT || (syntaxFlag(args) ?? 'text') !== 'text',
        usesPairs: true,
      }),
      async process(chunk, { path, isNamed, settings, document, isForTypos }) {
        const { text } = chunk;
        const minConfidence = minConfidenceFrom({ minConfidence: givenConfidence ?? settings.minConfidence });
        if (!isForTypos && document.syntaxFor(text) === 'text')
          return printCorrected(text, document.correctFreely(text, minConfidence), args);
        const fixes = document.correct(text, minConfidence);
        const changes = fixes.changes.filter(({ replacement }) => canStore(replacement, chunk));
        wordsLeft += fixes.unknownCount;
        if (fixes.refusal !== undefined) {
          const message = `${path}: left as it is, since ${fixes.refusal}. Pass --syntax text if it is all prose.`;
          terminal.noteOnce(isNamed ? `lexomaton: ${message}` : message);
          hasRefused ||= isNamed;
        }
        if (!isWriting) return printCorrected(text, changes, args);
        if (changes.length === 0) return;
        await replaceText(path, chunk, applyChanges(text, changes));
        wordsLeft -= changes.length;
        await printChanges(path, text, changes, args);
      },
    });
    if (skipped > 0) terminal.note(`Skipped ${describeSkipped(skipped)}. Name a file to correct it.`);
    if (isWriting && wordsLeft > 0)
      terminal.note(`Left ${counted(wordsLeft, 'unknown word')}. Run check, or check --typos, to see them.`);
    return hasFailed || hasRefused ? 2 : 0;
  },
};
