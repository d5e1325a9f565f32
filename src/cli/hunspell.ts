import { readFile } from 'node:fs/promises';
import type { AffWord, HunspellReader } from 'hunspell-reader';
import { UsageError } from './errors.js';

/** Hunspell applies at most one prefix and two suffixes, or the other way round. The reader would go further. */
const MAX_AFFIXES = 3;
const MAX_FORMS_OF_ENTRY = 200_000;
const MAX_FORMS = 50_000_000;

// The reader ends a stem at its first space or slash, so those travel as noncharacters.
const SPACE = '\ufdd0';
const SLASH = '\ufdd1';

interface Expansion {
  /** To be taken out again, even where another entry spells them. */
  readonly forbidden: Set<string>;
  /** The words that the dictionary accepts but does not want suggested. */
  readonly unsuggested: Set<string>;
}

async function openReader(affPath: string, dicPath: string): Promise<HunspellReader> {
  const library = await import('hunspell-reader').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new UsageError(
      `${dicPath}: reading Hunspell files needs one more package. Run: npm install hunspell-reader@9`,
    );
  });
  return library.HunspellReader.createFromFiles(affPath, dicPath).catch((error: Error) => {
    throw new UsageError(`${affPath}: not a usable affix file (${error.message}).`);
  });
}

/** The reader's own list of entries takes comments for words, and drops a first word that has no count above it. */
async function readEntries(dicPath: string, encoding: string): Promise<string[]> {
  const label = encoding.replace(/^microsoft-cp/i, 'windows-').replace(/^TIS620.*/i, 'tis-620');
  const lines = new TextDecoder(label).decode(await readFile(dicPath), { stream: true }).split(/\r\n|\r|\n/);
  return lines.map((line, index) => {
    if (/^[\t#]/.test(line) || (index === 0 && /^\s*\d+(\s|$)/.test(line))) return '';
    if (line.includes('\ufffd')) {
      throw new UsageError(`${dicPath}:${index + 1}: not valid ${encoding}. Correct the SET line of the .aff file.`);
    }
    // Notes on morphology follow a tab, or start with a two-letter key.
    const [stem, flags = ''] = line
      .split(/\t| +(?=[a-z]{2}:)/, 1)[0]
      .trim()
      .replaceAll('\\/', SLASH)
      .split('/');
    return stem && `${stem.replaceAll(' ', SPACE)}/${flags}`;
  });
}

/** Hands `take` every word that a Hunspell dictionary spells without compounding, some more than once. */
export async function expandHunspell(
  dicPath: string,
  affPath: string,
  take: (word: string) => void,
): Promise<Expansion> {
  const { aff } = await openReader(affPath, dicPath);
  const entries = await readEntries(dicPath, aff.affInfo.SET ?? 'UTF-8');
  const maxPrefixes = /^COMPLEXPREFIXES/m.test(await readFile(affPath, 'latin1')) ? 2 : 1;
  const { PFX, SFX } = aff.affInfo;
  const isPrefix = (rule: string): boolean => Boolean(PFX?.has(rule) && !SFX?.has(rule));
  let line = 0;
  let formsOfEntry = 0;
  let forms = 0;

  // The reader expands an entry in one recursive call, so a runaway can only be stopped from inside it.
  const recursive = aff as unknown as { applyRulesToWord(word: AffWord, depth: number): AffWord[] };
  const applyRules = recursive.applyRulesToWord.bind(aff);
  recursive.applyRulesToWord = (word, depth) => {
    if (++formsOfEntry > MAX_FORMS_OF_ENTRY || ++forms > MAX_FORMS) {
      const limit = forms > MAX_FORMS ? `${MAX_FORMS} forms in all` : `${MAX_FORMS_OF_ENTRY} forms of one entry`;
      throw new UsageError(`${dicPath}:${line}: the affixes give over ${limit}. Use a word list for this language.`);
    }
    return applyRules(word, depth);
  };

  const expansion: Expansion = { forbidden: new Set(), unsuggested: new Set() };
  for (const entry of entries) {
    line++;
    formsOfEntry = 0;
    if (entry === '') continue;
    for (const { word: form, flags, rulesApplied } of aff.applyRulesToDicEntry(entry, MAX_AFFIXES)) {
      const word = form.replaceAll(SPACE, ' ').replaceAll(SLASH, '/').normalize('NFC');
      const prefixCount = rulesApplied.split(' ').filter(isPrefix).length;
      if (flags.isOnlyAllowedInCompound || prefixCount > maxPrefixes || word === '') continue;
      if (flags.isForbiddenWord) expansion.forbidden.add(word);
      else take(word);
      if (flags.isNoSuggest) expansion.unsuggested.add(word);
    }
  }
  return expansion;
}
