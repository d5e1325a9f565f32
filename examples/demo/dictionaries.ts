// Turns the files that someone drops on the page into a dictionary.
import { Dawg, DawgFormatError, decodeDawg, parseWordList, WordListError } from 'lexomaton';
import { decodeDictionary, SpellingDictionary } from 'lexomaton/spell';
import type { Report } from './compiler.js';

export interface Loaded {
  readonly name: string;
  readonly byteCount: number;
  /** Kept apart from reading and compiling, so that it can be timed. */
  open(): SpellingDictionary;
  readonly badLines: number;
}

interface Policies {
  createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(url: string): string };
}

const COMPILER = 'compiler.js';
// The page's policy lets only a trusted address start a worker.
const policy = (globalThis as { trustedTypes?: Policies }).trustedTypes?.createPolicy('compiler', {
  createScriptURL: () => COMPILER,
});

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

export async function load(files: readonly File[], onProgress: (share: number) => void): Promise<Loaded> {
  const [aff, dic] = [/\.aff$/i, /\.dic$/i].map((ending) => files.find(({ name }) => ending.test(name)));
  if (aff && !dic) throw new Error('this is half of a dictionary. Drop its .aff and its .dic file together.');
  if (aff && dic) {
    const { bytes, badLines } = await compile({ aff: await bytesOf(aff), dic: await bytesOf(dic) }, onProgress);
    return { name: dic.name, byteCount: bytes.length, open: () => decodeDictionary(bytes), badLines };
  }
  const bytes = await bytesOf(files[0]);
  // Word processors save plain lists as .dic too, and those do not start with a count.
  if (dic && /^\d+\s/.test(new TextDecoder().decode(bytes.subarray(0, 16))))
    throw new Error('this is half of a dictionary. Drop its .aff and its .dic file together.');
  return { name: files[0].name, byteCount: bytes.length, open: () => open(bytes), badLines: 0 };
}

function open(bytes: Uint8Array): SpellingDictionary {
  const magic = String.fromCharCode(...bytes.subarray(0, 5));
  if (magic === 'LXSD\0') return decodeDictionary(bytes);
  const words = magic === 'LXDG\0' ? decodeDawg(bytes) : Dawg.fromEntries(parseWordList(bytes));
  if (words.size === 0) throw new Error('there are no words in it.');
  return SpellingDictionary.from(words);
}

function compile(
  source: { aff: Uint8Array; dic: Uint8Array },
  onProgress: (share: number) => void,
): Promise<{ bytes: Uint8Array; badLines: number }> {
  const worker = new Worker(policy?.createScriptURL(COMPILER) ?? COMPILER, { type: 'module' });
  return new Promise<{ bytes: Uint8Array; badLines: number }>((resolve, reject) => {
    worker.addEventListener('error', () => reject(new Error('the browser could not compile it.')));
    worker.addEventListener('message', ({ data }: MessageEvent<Report>) => {
      if ('share' in data) onProgress(data.share);
      else if ('failure' in data) reject(new Error(data.failure));
      else resolve(data);
    });
    worker.postMessage(source);
  }).finally(() => worker.terminate());
}

/** The library's errors give advice for its options and flags, which a visitor has no way to follow. */
export function explain(error: unknown): string {
  if (error instanceof DawgFormatError) return 'it is damaged, or was made by a newer version. Try a fresh copy.';
  if (!(error instanceof WordListError)) return (error as Error).message;
  const advice =
    /valid/.test(error.reason) && !/JSON/.test(error.reason)
      ? 'Save the file as UTF-8 and drop it again.'
      : 'Put one word on each line and drop it again.';
  return `line ${error.line} cannot be read. ${advice}`;
}
