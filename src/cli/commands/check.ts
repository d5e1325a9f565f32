import { Locator } from '../../spell/documents/locator.js';
import { detached } from '../../spell/documents/memo.js';
import { DEFAULT_LIMIT } from '../../spell/speller/suggester.js';
import { compareCodePoints } from '../../text/code-points.js';
import { readableForm } from '../../text/plain-form.js';
import type { Command } from '../command.js';
import { checkSyntaxFlag, DOCUMENT_FLAGS, documentsOf, eachDocument } from '../documents/each-document.js';
import { nameOf } from '../input.js';
import { projectSettings } from '../project-settings.js';
import { CONTEXT_FLAG, contextFor, SPELLING_FLAGS, spellingFor } from '../spelling.js';
import { escapeControls } from '../terminal.js';

export const check: Command = {
  usage: '[FILE|FOLDER|GLOB...]',
  summary: 'Report the misspellings in files, or in standard input. Exits with 1 if there are any.',
  flags: {
    typos: { help: 'report only what is likely a typo, by how the whole project uses words' },
    unique: { help: 'print each unknown word once, sorted, as a word list' },
    ...DOCUMENT_FLAGS,
    ...CONTEXT_FLAG,
    ...SPELLING_FLAGS,
  },
  async run(call) {
    const { terminal } = call;
    const limit = call.count('limit') ?? DEFAULT_LIMIT;
    checkSyntaxFlag(call);
    const settings = await projectSettings();
    const isForTypos = call.has('typos') || settings.typosOnly === true;
    const unique = call.has('unique') ? new Set<string>() : undefined;
    const usesPairs = call.has('context') || (limit > 0 && !unique && !isForTypos);
    const spelling = await spellingFor(call, settings, {
      context: usesPairs ? await contextFor(call, settings) : undefined,
    });
    const files = await documentsOf(call, settings);
    const documents = new (await import('../documents/document-run.js')).DocumentRun(files, call, settings, spelling);
    let hasFound = false;
    const isWhole = await eachDocument(files, call, async (document, portions) => {
      const [file, locator] = [nameOf(document.path), new Locator()];
      for await (const portion of portions) {
        const setting = await documents.settingFor(document, portion, isForTypos);
        const typos = isForTypos ? await documents.typosFor(document, portion) : undefined;
        const { prose, misspellings } = documents.reviewer.review(portion.text, setting, typos);
        hasFound ||= misspellings.length > 0;
        for (const { word } of misspellings) unique?.add(detached(readableForm(word)));
        if (unique) continue;
        const lines = locator.locate(portion.text, misspellings).map((found) => {
          const { line, column, word } = found;
          const suggestions = documents.reviewer.adviceFor(found, prose.text, setting, limit, typos);
          if (call.has('json')) return JSON.stringify({ file, line, column, word, suggestions });
          const advice = suggestions.length > 0 ? ` -> ${terminal.paint('green', suggestions.join(', '))}` : '';
          return `${escapeControls(file)}:${line}:${column}: ${terminal.paint('red', word)}${advice}`;
        });
        if (lines.length > 0) await terminal.print(lines);
      }
    });
    const words = [...(unique ?? [])].sort(compareCodePoints);
    await terminal.print(call.has('json') ? words.map((word) => JSON.stringify(word)) : words);
    return isWhole ? Number(hasFound) : 2;
  },
};
