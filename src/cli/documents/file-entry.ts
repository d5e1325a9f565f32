/** A document to read, or a path that could not be searched. */
export interface FileEntry {
  /** As it is shown to the user. */
  readonly path: string;
  /** The folder in which a search found the file. A file that the user named has none. */
  readonly folder?: string;
  readonly error?: unknown;
  readonly isLink?: boolean;
  /**
   * What git says of the file: its `linguist-` attributes, and whether it is in a submodule. Undefined if git says
   * nothing.
   */
  readonly isVendored?: boolean;
  readonly isGenerated?: boolean;
  /** Reads the staged content, which counts instead of the file's. */
  readonly readStaged?: () => Uint8Array;
}
