/**
 * Why a file could not be loaded.
 *
 * - `magic`: not this kind of file
 * - `version`: written by a later release
 * - `truncated`: ends early
 * - `checksum`: damaged
 * - `corrupt`: the checksum is right but the contents make no sense
 * - `limit`: more words or arcs, or a longer word, than the library supports
 */
export type DawgFormatErrorCode = 'magic' | 'version' | 'truncated' | 'checksum' | 'corrupt' | 'limit';

/** Thrown for bytes that cannot be loaded. `code` gives the reason. */
export class DawgFormatError extends Error {
  override readonly name = 'DawgFormatError';
  readonly code: DawgFormatErrorCode;

  constructor(code: DawgFormatErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function corrupt(what: string): DawgFormatError {
  return new DawgFormatError('corrupt', `The file is corrupt: bad ${what}. Build it again.`);
}

export function overLimit(what: string): DawgFormatError {
  return new DawgFormatError('limit', `The file is over the limit of ${what}.`);
}
