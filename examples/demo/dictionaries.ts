// Turns the files that a visitor chooses into dictionaries. A worker compiles them, and the page opens the result.
import { type Dawg, DawgFormatError, decodeDawg } from 'lexomaton';
import { decodeDictionary, SpellingDictionary } from 'lexomaton/spell';
import { binaryFormatOf, type CompiledFile, type CompilerMessage } from './compiled-file.js';

/** The part of the Trusted Types API that is used here, since TypeScript does not declare it. */
interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(url: string): string };
}

const COMPILER_URL = 'compiler.js';
// The page's content security policy requires a worker's address to come from a Trusted Types policy.
const policy = (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('compiler', {
  createScriptURL: () => COMPILER_URL,
});

/** Compiles the files. Aborting the signal stops the worker, and rejects the promise. */
export function compileInWorker(
  files: readonly File[],
  signal: AbortSignal,
  onProgress: (text: string) => void,
): Promise<readonly CompiledFile[]> {
  const worker = new Worker(policy?.createScriptURL(COMPILER_URL) ?? COMPILER_URL, { type: 'module' });
  return new Promise<readonly CompiledFile[]>((resolve, reject) => {
    const onMessage = ({ data }: MessageEvent<CompilerMessage>): void => {
      if ('progress' in data) onProgress(data.progress);
      else if ('failure' in data) reject(new Error(data.failure));
      else resolve(data.compiled);
    };
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('error', () =>
      reject(new Error('The compiler did not run. Reload the page, and try again.')),
    );
    worker.addEventListener('message', onMessage, { signal });
    worker.postMessage(files);
  }).finally(() => worker.terminate());
}

/** Returns a dictionary for each file, and the word graphs of the files that are plain word lists. */
export function openFiles(files: readonly CompiledFile[]): { dictionaries: SpellingDictionary[]; lists: Dawg[] } {
  const lists: Dawg[] = [];
  const dictionaries = files.map(({ name, bytes }) => {
    try {
      if (binaryFormatOf(bytes) === 'spell') return decodeDictionary(bytes);
      const list = decodeDawg(bytes);
      if (list.size === 0) throw new Error(`${name}: there are no words in it.`);
      lists.push(list);
      return SpellingDictionary.from(list);
    } catch (error) {
      if (!(error instanceof DawgFormatError)) throw error;
      throw new Error(`${name}: it is damaged, or was made by a newer version. Try a fresh copy.`);
    }
  });
  return { dictionaries, lists };
}
