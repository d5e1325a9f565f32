// A worker that compiles a Hunspell dictionary, so that the page stays alive meanwhile.
import { compileHunspell } from 'lexomaton/hunspell';
import { encodeDictionary } from 'lexomaton/spell';

export type Report =
  { readonly share: number } | { readonly bytes: Uint8Array; readonly badLines: number } | { readonly failure: string };

const report = (message: Report): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<{ aff: Uint8Array; dic: Uint8Array }>) => {
  let badLines = 0;
  try {
    const dictionary = compileHunspell(data, { onProgress: (share) => report({ share }), onWarning: () => badLines++ });
    report({ bytes: encodeDictionary(dictionary), badLines });
  } catch (error) {
    report({ failure: (error as Error).message });
  }
});
