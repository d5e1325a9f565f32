import { Mender } from '../../spell/documents/mender.js';
import { applyChanges, type Change, minConfidenceFrom } from '../../spell/speller/context/correct.js';
import { type Command, JSON_FLAG } from '../command.js';
import { checkSyntaxFlag, DOCUMENT_FLAGS, documentsOf, eachDocument } from '../documents/each-document.js';
import { UsageError } from '../errors.js';
import { STANDARD_INPUT } from '../input.js';
import { projectSettings } from '../project-settings.js';
import { CONTEXT_FLAG, contextFor, SPELLING_FLAGS, spellingFor } from '../spelling.js';

const { limit: _, ...FLAGS } = SPELLING_FLAGS;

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
    const minConfidence = minConfidenceFrom({
      minConfidence: given === undefined ? settings.minConfidence : Number(given),
    });
    const files = await documentsOf(call, settings);
    const { DocumentRun, readProse } = await import('../documents/document-run.js');
    const documents = new DocumentRun(files, call, settings, spelling);
    const rewriter = call.has('write')
      ? new (await import('../documents/rewriter.js')).Rewriter(call, documents.projects)
      : undefined;
    const isWhole = await eachDocument(files, call, async (found, portions) => {
      for await (const portion of portions) {
        const { text, syntax } = portion;
        // Plain text that someone will read over may have right words joined or changed too.
        const isBold = syntax === 'text' && rewriter === undefined;
        const setting = await documents.settingFor(found, portion, !isBold);
        const mender = isBold
          ? undefined
          : new Mender(documents.reviewer, await documents.typosFor(found, portion), minConfidence);
        if (rewriter && mender) return rewriter.rewrite(found, portion, mender.mend(text, setting));
        const isAllowed = ({ word }: Change): boolean => word.split(' ').some((own) => setting.directives.allows(own));
        const changes =
          mender?.mend(text, setting).changes ??
          spelling.speller
            .correct(readProse(text, setting).text, { minConfidence })
            .changes.filter((own) => !isAllowed(own));
        await (call.has('json') ? terminal.print(asJson(text, changes)) : terminal.write(applyChanges(text, changes)));
      }
    });
    rewriter?.sumUp();
    return isWhole ? 0 : 2;
  },
};
