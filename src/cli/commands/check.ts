import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type PairTable, pairTableOf } from '../../spell/context/pair-table.js';
import { vocabularyOf } from '../../spell/speller.js';
import { DEFAULT_LIMIT, type Suggester, suggesterFor } from '../../spell/suggester.js';
import type { Call, Command } from '../command.js';
import { DocumentChecker, type Finding, startOfDocument } from '../documents/document-checker.js';
import type { Found } from '../documents/find-files.js';
import { readDocument } from '../documents/read-document.js';
import { SYNTAXES, type Syntax, syntaxOf } from '../documents/syntax.js';
import { about, UsageError } from '../errors.js';
import { statsOf } from '../identity.js';
import { nameOf, STANDARD_INPUT } from '../input.js';
import { CONTEXT_FLAG, contextFor, SPELLING_FLAGS, spellingFor } from '../spelling.js';

/** Plain text is checked as it arrives, and any other syntax once it is whole. */
async function* findingsIn(
  { path, isInFolder = false }: Found,
  checker: DocumentChecker,
  call: Call,
): AsyncGenerator<Finding[]> {
  const place = startOfDocument();
  let syntax = call.text('syntax') as Syntax | undefined;
  let held = '';
  for await (const text of readDocument(path, call, isInFolder)) {
    syntax ??= syntaxOf(path, text);
    if (syntax === 'text') yield await checker.check(text, syntax, place);
    else held += text;
  }
  if (syntax !== undefined && held !== '') yield await checker.check(held, syntax, place);
}

async function expand(operand: string): Promise<Found[]> {
  if (operand === STANDARD_INPUT || (existsSync(operand) && !statsOf(operand)?.isDirectory()))
    return [{ path: operand }];
  const found = (await import('../documents/find-files.js')).filesFor(operand) ?? [{ path: operand }];
  return found.length > 0 || existsSync(operand)
    ? found
    : [{ path: operand, error: new UsageError(`${operand}: no file matches`) }];
}

export const check: Command = {
  usage: '[FILE|FOLDER|GLOB...]',
  summary: 'Report the misspellings in files, or in standard input. Exits with 1 if there are any.',
  flags: {
    syntax: { value: 'NAME', help: `${SYNTAXES.join(', ')} (default: by the file's name)` },
    ...CONTEXT_FLAG,
    ...SPELLING_FLAGS,
  },
  async run(call) {
    const { terminal } = call;
    const limit = call.count('limit') ?? DEFAULT_LIMIT;
    if (!SYNTAXES.includes((call.text('syntax') ?? 'text') as Syntax))
      throw new UsageError(`--syntax must be one of ${SYNTAXES.join(', ')}.`);
    const spelling = await spellingFor(call);
    const checker = new DocumentChecker(spelling);
    // English pairs are loaded only if there is something to suggest for.
    const vocabulary = vocabularyOf(spelling.speller);
    const loadContext = async (): Promise<PairTable | undefined> =>
      pairTableOf((await contextFor(call)) ?? vocabulary.context);
    let loading = call.has('context') ? Promise.resolve(await loadContext()) : undefined;
    const suggesters = new Map<string, Suggester>();
    const report = (
      file: string,
      { line, column, word, before, after, isTechnical }: Finding,
      pairs: PairTable | undefined,
    ): string => {
      const key = `${isTechnical} ${word}`;
      if (limit > 0 && !suggesters.has(key))
        suggesters.set(key, suggesterFor(word, vocabulary, { limit, pairs, isNearOnly: isTechnical }));
      const suggestions = suggesters.get(key)?.(before, after) ?? [];
      if (call.has('json')) return JSON.stringify({ file, line, column, word, suggestions });
      const advice = suggestions.length > 0 ? ` -> ${terminal.paint('green', suggestions.join(', '))}` : '';
      return `${file}:${line}:${column}: ${terminal.paint('red', word)}${advice}`;
    };

    let status = 0;
    const seen = new Set<string>();
    const passedOver = new Set<string>();
    for (const operand of call.operands.length > 0 ? call.operands : [STANDARD_INPUT]) {
      for (const found of await expand(operand)) {
        const { path, error } = found;
        // A file that was only met in a folder may have been passed over there.
        if (seen.has(resolve(path)) && (found.isInFolder || !passedOver.has(resolve(path)))) continue;
        seen.add(resolve(path));
        passedOver.add(resolve(path));
        await about(nameOf(path), async () => {
          if (error !== undefined) throw error;
          for await (const findings of findingsIn(found, checker, call)) {
            passedOver.delete(resolve(path));
            if (findings.length === 0) continue;
            status ||= 1;
            loading ??= limit > 0 ? loadContext() : undefined;
            const pairs = await loading;
            await terminal.print(findings.map((finding) => report(nameOf(path), finding, pairs)));
          }
        }).catch((failure: Error) => {
          terminal.note(`lexomaton: ${failure.message}`);
          status = 2;
        });
      }
    }
    return status;
  },
};
