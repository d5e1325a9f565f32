import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { canEncodeIn, type Encode, encoderFor } from '../encoder.js';
import { UsageError } from '../errors.js';
import { saveFile } from '../save-file.js';
import type { Portion } from './read-document.js';

const LONGEST_MARK = 3;

/** Node cannot read or copy one. A new file would lose the old one's, or take on that of its folder. */
function hasAccessList(path: string): boolean {
  const real = realpathSync(path);
  const flags = process.platform === 'darwin' ? '-lde' : '-ld';
  const { stdout } = spawnSync('ls', [flags, real, dirname(real)], { encoding: 'utf8' });
  return /^\S{10}\+|^ \d+: /m.test(stdout ?? '');
}

/** A file that can take another text, and be otherwise as it was. */
export class Rewritable {
  readonly #path: string;
  readonly #text: string;
  readonly #stored: NonNullable<Portion['stored']>;
  readonly #encode: Encode;

  constructor(path: string, { text, stored }: Portion) {
    if (stored === undefined)
      throw new UsageError(`${path}: only a plain file of up to 32 MB can be changed in place.`);
    this.#path = path;
    this.#text = text;
    this.#stored = stored;
    this.#encode = encoderFor(stored.encoding);
  }

  /** In an encoding that cannot be written at all, every word passes here, so that `replaceWith` reports the cause. */
  readonly canStore = (word: string): boolean =>
    !canEncodeIn(this.#stored.encoding) || this.#encode(word) !== undefined;

  async replaceWith(text: string): Promise<void> {
    const path = this.#path;
    const { bytes, encoding } = this.#stored;
    const [before, after] = [this.#encode(this.#text), this.#encode(text)];
    const markLength = bytes.length - (before?.length ?? Infinity);
    if (!after || markLength < 0 || markLength > LONGEST_MARK || !before?.equals(bytes.subarray(markLength)))
      throw new UsageError(`${path}: cannot be written back in ${encoding}, and is unchanged. Save it as UTF-8.`);
    // Replacing a file takes only the right to write in its folder.
    accessSync(path, constants.W_OK);
    if (statSync(path).nlink > 1)
      throw new UsageError(`${path}: has another hard link, which would keep the old text, and is unchanged.`);
    if (hasAccessList(path))
      throw new UsageError(`${path}: is under an access control list (ACL), which cannot be kept, and is unchanged.`);
    if (!readFileSync(path).equals(bytes)) throw new UsageError(`${path}: was changed meanwhile, and is left so.`);
    await saveFile(Buffer.concat([bytes.subarray(0, markLength), after]), path);
  }
}
