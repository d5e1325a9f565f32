import { detached } from '../../base/strings.js';
import type { Finding } from '../../spell/documents/open-document.js';
import { DEFAULT_LIMIT } from '../../spell/speller/suggester.js';
import { compareCodePoints } from '../../text/code-points.js';
import { readableForm } from '../../text/plain-form.js';
import type { Command, ParsedArguments } from '../command.js';
import { DOCUMENT_FLAGS } from '../documents/flags.js';
import { nameOf } from '../input.js';
import { CONTEXT_FLAG, SPELLING_FLAGS } from '../spelling.js';
import { escapeControls } from '../terminal.js';

function reportLine(file: string, { line, column, word, suggestions }: Finding, args: ParsedArguments): string {
  if (args.has('json')) return JSON.stringify({ file, line, column, word, suggestions });
  const { terminal } = args;
  const advice = suggestions.length > 0 ? ` -> ${terminal.paint('green', suggestions.join(', '))}` : '';
  return `${escapeControls(file)}:${line}:${column}: ${terminal.paint('red', word)}${advice}`;
}

export const check: Command = {
  usage: '[FILE|FOLDER|GLOB...]',
  summary: 'Report the misspellings in files, or in standard input. Exits with 1 if there are any.',
  flags: {
    typos: { help: 'report only what is likely a typo, by how the whole project uses words' },
    staged: { help: 'check the files that the next git commit changes, as they are staged' },
    unique: { help: 'print each unknown word once, sorted, as a word list' },
    ...DOCUMENT_FLAGS,
    ...CONTEXT_FLAG,
    ...SPELLING_FLAGS,
  },
  async run(args) {
    const { terminal } = args;
    const givenLimit = args.count('limit') ?? DEFAULT_LIMIT;
    const unique = args.has('unique') ? new Set<string>() : undefined;
    const limit = unique ? 0 : givenLimit;
    // The readers of markup are large, and other commands should not pay for loading them.
    const { runOnDocuments, describeSkipped } = await import('../documents/document-run.js');
    let hasFound = false;
    const { hasFailed, skipped } = await runOnDocuments(args, {
      needsOf(_, settings) {
        const isForTypos = args.has('typos') || settings.typosOnly === true;
        return { isForTypos, usesPairs: args.has('context') || (limit > 0 && !isForTypos) };
      },
      async process({ text }, { path, document, isForTypos }) {
        const findings = document.check(text, { typosOnly: isForTypos, limit });
        if (findings.length === 0) return;
        hasFound = true;
        if (unique) for (const { word } of findings) unique.add(detached(readableForm(word)));
        else await terminal.print(findings.map((finding) => reportLine(nameOf(path), finding, args)));
      },
    });
    const words = [...(unique ?? [])].sort(compareCodePoints);
    await terminal.print(args.has('json') ? words.map((word) => JSON.stringify(word)) : words);
    if (skipped > 0) terminal.note(`Skipped ${describeSkipped(skipped)}. Name a file to check it.`);
    return hasFailed ? 2 : Number(hasFound);
  },
};
