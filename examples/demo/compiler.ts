// A worker that turns the chosen files into lexomaton's own formats, so that the page stays responsive meanwhile.
import { Dawg, encodeDawg, parseWordList, WordListError } from 'lexomaton';
import { compileHunspell } from 'lexomaton/hunspell';
import { encodeDictionary } from 'lexomaton/spell';
import { binaryFormatOf, type CompiledFile, type CompilerMessage } from './compiled-file.js';

const HALF_A_DICTIONARY = 'this is half of a dictionary. Drop its .aff and its .dic file together.';

const send = (message: CompilerMessage): void => postMessage(message);
const readBytes = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());
const isAff = ({ name }: File): boolean => /\.aff$/i.test(name);
const isDic = ({ name }: File): boolean => /\.dic$/i.test(name);
const baseName = ({ name }: File): string => name.replace(/\.\w+$/, '').toLowerCase();

/** Finds the `.aff` of a `.dic`: the one with the same name, or the only one if there is also only one `.dic`. */
function findAff(dic: File, files: readonly File[]): File | undefined {
  const affs = files.filter(isAff);
  if (affs.length === 1 && files.filter(isDic).length === 1) return affs[0];
  return affs.find((aff) => baseName(aff) === baseName(dic));
}

async function compilePair(aff: File, dic: File): Promise<CompiledFile> {
  let badLines = 0;
  const dictionary = compileHunspell(
    { aff: await readBytes(aff), dic: await readBytes(dic) },
    {
      onProgress: (share) => send({ progress: `Compiling ${dic.name}… ${Math.floor(100 * share)}%` }),
      onWarning: () => badLines++,
    },
  );
  return { name: dic.name, bytes: encodeDictionary(dictionary), badLines };
}

async function compileSingle(file: File): Promise<CompiledFile> {
  // Word processors save plain lists as .dic too, but only Hunspell's start with a count.
  if (isAff(file) || (isDic(file) && /^\d+\s/.test(await file.slice(0, 16).text()))) throw new Error(HALF_A_DICTIONARY);
  const bytes = await readBytes(file);
  if (binaryFormatOf(bytes)) return { name: file.name, bytes, badLines: 0 };
  return { name: file.name, bytes: encodeDawg(Dawg.fromEntries(parseWordList(bytes))), badLines: 0 };
}

/** A `WordListError` ends with advice about options and flags. A visitor has none, so gets other advice. */
function explain(error: unknown): string {
  if (!(error instanceof WordListError)) return (error as Error).message;
  const [cause] = error.reason.split(/\. (?=[A-Z])|\.$/);
  return `line ${error.line} cannot be read. Save the file as UTF-8, with one word on each line. Cause: ${cause}.`;
}

addEventListener('message', async ({ data: files }: MessageEvent<readonly File[]>) => {
  const affByDic = new Map(files.filter(isDic).map((dic) => [dic, findAff(dic, files)]));
  const pairedAffs = new Set(affByDic.values());
  const compiled: CompiledFile[] = [];
  for (const file of files.filter((own) => !pairedAffs.has(own))) {
    const aff = affByDic.get(file);
    try {
      compiled.push(await (aff ? compilePair(aff, file) : compileSingle(file)));
    } catch (error) {
      send({ failure: `${file.name}: ${explain(error)}` });
      return;
    }
  }
  send({ compiled });
});
