import { bytesOf, flagOption } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { stringOfUnits } from '../../text/code-points.js';
import { corrupt, DawgFormatError } from '../format/errors.js';
import { damaged, type FileKind, Frame, listSections, viewOf } from '../format/frame.js';
import { DAWG_FILE, SPELLING_MAGIC } from '../format/symbols.js';
import { ARRAY_KINDS, alignUp, byteOrderMark, type Manifest, READY_TAG, Ready } from './section.js';
import { xxHash32 } from './xxhash32.js';

/** The options of `openDawg` and `openDictionary`. */
export interface OpenOptions {
  /** False skips the checksum. A truncated file is still detected, but other damage is not. The default is true. */
  checksum?: boolean;
}

const OPEN_KEYS: OptionKeys<OpenOptions> = { checksum: true };

/**
 * Returns the offset of the ready section's payload, if the file has one in this release's layout and this machine's
 * byte order.
 */
function findReadySection(bytes: Uint8Array, kind: FileKind): number | undefined {
  const [tag, payload] = [...listSections(bytes, kind)].pop() ?? [];
  if (tag !== READY_TAG || payload === undefined || payload.length < Ready.ManifestAt + Ready.ChecksumSize)
    return undefined;
  const isOurs =
    viewOf(payload).getUint32(Ready.LayoutAt) === Ready.Layout &&
    byteOrderMark().every((byte, place) => payload[Ready.ByteOrderAt + place] === byte);
  return isOurs ? payload.byteOffset - bytes.byteOffset : undefined;
}

/**
 * Tells whether this release can open the bytes without decoding them, as a `Dawg` or as a spelling dictionary. It is
 * false for a truncated file. Other damage is found only when the file is opened.
 */
export function isReady(bytes: Uint8Array | ArrayBufferLike): boolean {
  const given = bytesOf('bytes', bytes);
  return [DAWG_FILE, { ...DAWG_FILE, magic: SPELLING_MAGIC }].some((kind) => {
    try {
      return findReadySection(given, kind) !== undefined;
    } catch (error) {
      if (error instanceof DawgFormatError) return false;
      throw error;
    }
  });
}

/**
 * @internal Passes a ready file's snapshot, whose arrays are views of `input`, to `restore`. Any other file goes to
 * `decode`.
 */
export function openSnapshot<Snapshot, Opened>(
  input: Uint8Array | ArrayBufferLike,
  options: OpenOptions | undefined,
  kind: FileKind,
  restore: (snapshot: Snapshot) => Opened,
  decode: (bytes: Uint8Array) => Opened,
): Opened {
  const given = bytesOf('bytes', input);
  if (options !== undefined) checkOptions(options, OPEN_KEYS);
  const verifiesChecksum = flagOption('checksum', options?.checksum, true);
  const start = findReadySection(given, kind);
  if (start === undefined) return decode(given);
  const bytes = given.byteOffset % Ready.Alignment === 0 ? given : new Uint8Array(given);
  const checksumAt = bytes.length - Frame.ChecksumSize - Ready.ChecksumSize;
  const contents = bytes.subarray(0, checksumAt);
  if (verifiesChecksum && xxHash32(contents) !== viewOf(bytes).getUint32(checksumAt)) throw damaged();
  try {
    return restore(readSnapshot(contents, start) as Snapshot);
  } catch {
    throw corrupt('ready section');
  }
}

function readSnapshot(bytes: Uint8Array, start: number): unknown {
  const manifestEnd = start + Ready.ManifestAt + viewOf(bytes).getUint32(start + Ready.ManifestLengthAt);
  const [snapshot, arrays]: Manifest = JSON.parse(stringOfUnits(bytes.subarray(start + Ready.ManifestAt, manifestEnd)));
  const ownPart = (node: unknown, key: string): unknown => Object.getOwnPropertyDescriptor(node, key)?.value;
  for (const [path, kind, offset, length] of arrays) {
    const from = alignUp(manifestEnd) + offset;
    const array = new ARRAY_KINDS[kind](bytes.buffer as ArrayBuffer, bytes.byteOffset + from, length);
    if (offset < 0 || from + array.byteLength > bytes.length) throw new RangeError('An array lies outside the file');
    Object.defineProperty(path.slice(0, -1).reduce(ownPart, snapshot), path[path.length - 1], { value: array });
  }
  return snapshot;
}
