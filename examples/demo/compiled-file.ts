// What the page and its compiler worker share.

/** A dictionary in one of lexomaton's binary formats. */
export interface CompiledFile {
  /** The name of the file that the visitor chose. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** How many lines of a Hunspell dictionary were skipped. */
  readonly badLines: number;
}

/** The worker reports progress any number of times, and then either its result or a failure. */
export type CompilerMessage =
  { readonly progress: string } | { readonly compiled: readonly CompiledFile[] } | { readonly failure: string };

/** Tells a `.dawg` from a `.spell` file by its magic number. */
export function binaryFormatOf(bytes: Uint8Array): 'dawg' | 'spell' | undefined {
  const magic = String.fromCharCode(...bytes.subarray(0, 5));
  if (magic === 'LXDG\0') return 'dawg';
  return magic === 'LXSD\0' ? 'spell' : undefined;
}
