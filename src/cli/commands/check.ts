import type { Dawg } from '../../dawg/dawg.js';
import { pairTableOf } from '../../spell/context/pair-table.js';
import { vocabularyOf } from '../../spell/speller.js';
import { DEFAULT_LIMIT, type Suggester, suggesterFor } from '../../spell/suggester.js';
import type { Misspelling } from '../../spell/text/check-text.js';
import { compareCodePoints } from '../../text/code-points.js';
import { readableForm } from '../../text/plain-form.js';
import type { Command } from '../command.js';
import { DocumentChecker } from '../documents/document-checker.js';
import { checkSyntaxFlag, DOCUMENT_FLAGS, eachDocument } from '../documents/each-document.js';
import { Locator } from '../documents/locator.js';
import { fileNameOf } from '../documents/syntax.js';
import { nameOf } from '../input.js';
import { projectSettings } from '../project-settings.js';
import { CONTEXT_FLAG, contextFor, SPELLING_FLAGS, type Spelling, spellingFor } from '../spelling.js';

const NEIGHBOURHOOD = 48;

/** In a technical document, a word that is far from any other is most likely a name. */
type Advise = (misspelling: Misspelling, text: string, isTechnical: boolean) => string[];

function adviserFor({ speller }: Spelling, limit: number, context: Dawg | undefined): Advise {
  const vocabulary = vocabularyOf(speller);
  const pairs = pairTableOf(context ?? vocabulary.collection.context);
  const suggesters = new Map<string, Suggester>();
  return ({ word, start, end }, text, isNearOnly) => {
    const key = `${isNearOnly} ${word}`;
    if (limit > 0 && !suggesters.has(key))
      suggesters.set(key, suggesterFor(word, vocabulary, { limit, pairs, isNearOnly }));
    const [before, after] = [
      text.slice(Math.max(0, start - NEIGHBOURHOOD), start),
      text.slice(end, end + NEIGHBOURHOOD),
    ];
    return suggesters.get(key)?.(before, after) ?? [];
  };
}

export const check: Command = {
  usage: '[FILE|FOLDER|GLOB...]',
  summary: 'Report the misspellings in files, or in standard input. Exits with 1 if there are any.',
  flags: {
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
    const spelling = await spellingFor(call, settings);
    const checker = new DocumentChecker(spelling);
    // English pairs are loaded only if there is something to suggest for.
    const load = async (): Promise<Advise> => adviserFor(spelling, limit, await contextFor(call, settings));
    let advise = call.has('context') ? await load() : undefined;
    const unique = call.has('unique') ? new Set<string>() : undefined;
    let hasFound = false;
    const isWhole = await eachDocument(call, settings, async ({ path }, portions) => {
      const [file, setting, locator] = [nameOf(path), checker.settingFor(fileNameOf(path)), new Locator()];
      for await (const { text, syntax } of portions) {
        const { prose, misspellings } = await checker.check(text, syntax, setting);
        hasFound ||= misspellings.length > 0;
        for (const { word } of misspellings) unique?.add(readableForm(word));
        if (unique) continue;
        if (misspellings.length > 0 && limit > 0) advise ??= await load();
        const lines = locator.locate(text, misspellings).map((found) => {
          const { line, column, word } = found;
          const suggestions = advise?.(found, prose.text, syntax !== 'text') ?? [];
          if (call.has('json')) return JSON.stringify({ file, line, column, word, suggestions });
          const advice = suggestions.length > 0 ? ` -> ${terminal.paint('green', suggestions.join(', '))}` : '';
          return `${file}:${line}:${column}: ${terminal.paint('red', word)}${advice}`;
        });
        await terminal.print(lines);
      }
    });
    const words = [...(unique ?? [])].sort(compareCodePoints);
    await terminal.print(call.has('json') ? words.map((word) => JSON.stringify(word)) : words);
    return isWhole ? Number(hasFound) : 2;
  },
};
