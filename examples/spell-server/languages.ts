import { englishSpeller } from 'lexomaton/en';
import { englishPairs } from 'lexomaton/en/context';
import { britishSpeller } from 'lexomaton/en-gb';
import { loadDictionary } from 'lexomaton/node';
import { Speller } from 'lexomaton/spell';

/** A speller factory for each language. Its spellers share one dictionary, so each takes only a few kilobytes. */
export type Languages = ReadonlyMap<string, () => Speller>;

/** Loads English, and the languages of a list such as `de=de.spell,fr=fr.spell`. */
export async function loadLanguages(list: string): Promise<Languages> {
  const context = englishPairs();
  const languages = new Map([
    ['en', () => englishSpeller([], { context })],
    ['en-GB', () => britishSpeller([], { context })],
  ]);
  for (const entry of list.split(',').filter(Boolean)) {
    const [name, path] = entry.trim().split(/=(.*)/);
    if (!name || !path) throw new Error(`DICTIONARIES must be like de=de.spell,fr=fr.spell, and has "${entry}".`);
    const dictionary = await loadDictionary(path);
    languages.set(name, () => new Speller(dictionary));
  }
  return languages;
}
