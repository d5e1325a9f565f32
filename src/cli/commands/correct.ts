import { applyChanges, type Change } from '../../spell/context/correct.js';
import { type Call, type Command, JSON_FLAG } from '../command.js';
import { DocumentChecker } from '../documents/document-checker.js';
import { DocumentCorrector } from '../documents/document-corrector.js';
import { checkSyntaxFlag, DOCUMENT_FLAGS, eachDocument } from '../documents/each-document.js';
import type { Found } from '../documents/find-files.js';
import { Locator } from '../documents/locator.js';
import type { Portion } from '../documents/read-document.js';
import { Rewritable } from '../documents/rewrite.js';
import { fileNameOf } from '../documents/syntax.js';
import { UsageError } from '../errors.js';
import { STANDARD_INPUT } from '../input.js';
import { projectSettings } from '../project-settings.js';
import { CONTEXT_FLAG, contextFor, SPELLING_FLAGS, spellingFor } from '../spelling.js';

const { limit: _, ...FLAGS } = SPELLING_FLAGS;

// What no reader knows is read as plain text, and may have code or data in it all the same.
const SURELY_PLAIN = /\.(txt|text)$|^(readme|changelog|changes|news|contributing|install|todo)$/i;
const SURELY_NOT_PLAIN = /\.(rst|tex|latex|bib|adoc|asciidoc|org|textile|[rq]md|[ct]sv|patch|diff|po|rtf|dic|aff)$/i;

/** Each line with its own changes. */
function* asJson(source: string, changes: readonly Change[]): Generator<string> {
  let next = 0;
  for (const { 1: line, index } of source.matchAll(/(?=[\s\S])([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const own: Change[] = [];
    for (; changes[next]?.start < index + line.length; next++)
      own.push({ ...changes[next], start: changes[next].start - index, end: changes[next].end - index });
    yield JSON.stringify({ text: applyChanges(line, own), changes: own });
  }
}

async function rewrite(
  { path, isInFolder }: Found,
  portion: Portion,
  corrector: DocumentCorrector,
  call: Call,
): Promise<void> {
  const { terminal } = call;
  const { text, syntax } = portion;
  const name = fileNameOf(path);
  const file = new Rewritable(path, portion);
  const changes = await corrector.safeChangesIn(text, syntax, name, file.canStore);
  if (changes.length === 0) return;
  if (
    syntax === 'text' &&
    !call.has('syntax') &&
    (isInFolder ? !SURELY_PLAIN.test(name) : SURELY_NOT_PLAIN.test(name))
  ) {
    const reason = `${path}: left as it is, since its prose cannot be told from the rest. Pass --syntax text if it is all prose.`;
    if (!isInFolder) throw new UsageError(reason);
    terminal.note(reason);
    return;
  }
  await file.replaceWith(applyChanges(text, changes));
  await terminal.print(
    new Locator()
      .locate(text, changes)
      .map(({ line, column, word, replacement, confidence }) =>
        call.has('json')
          ? JSON.stringify({ file: path, line, column, word, replacement, confidence })
          : `${path}:${line}:${column}: ${terminal.paint('red', word)} -> ${terminal.paint('green', replacement)}`,
      ),
  );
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
  async run(call) {
    const { terminal, operands } = call;
    const given = call.text('min-confidence');
    if (given !== undefined && !/^(0?\.\d+|0|1(\.0+)?)$/.test(given))
      throw new UsageError(`--min-confidence must be from 0 to 1, got "${given}".`);
    if (call.has('write') && (operands.length === 0 || operands.includes(STANDARD_INPUT)))
      throw new UsageError('--write needs files or folders. It cannot change standard input.');
    checkSyntaxFlag(call);
    const settings = await projectSettings();
    const spelling = await spellingFor(call, settings, { context: await contextFor(call, settings) });
    const checker = new DocumentChecker(spelling);
    const corrector = new DocumentCorrector(spelling.speller, checker, given === undefined ? undefined : Number(given));
    const isWhole = await eachDocument(call, settings, async (found, portions) => {
      const setting = checker.settingFor(fileNameOf(found.path));
      for await (const portion of portions) {
        if (call.has('write')) return rewrite(found, portion, corrector, call);
        const { text, syntax } = portion;
        const changes = await (syntax === 'text'
          ? corrector.boldChangesIn(text, setting)
          : corrector.safeChangesIn(text, syntax, setting.name, () => true));
        await (call.has('json') ? terminal.print(asJson(text, changes)) : terminal.write(applyChanges(text, changes)));
      }
    });
    return isWhole ? 0 : 2;
  },
};
