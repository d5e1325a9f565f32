import { bytesOf, flagOption } from '../../base/guards.js';
import { checkOptions, type OptionKeys } from '../../base/options.js';
import { stringOfUnits } from '../../text/code-points.js';
import { corrupt, DawgFormatError } from '../format/errors.js';
import { damaged, type FileKind, Frame, sectionsIn, viewOf } from '../format/frame.js';
import { DAWG_FILE, SPELLING_MAGIC } from '../format/symbols.js';
import { ARRAY_KINDS, aligned, byteOrderMark, READY_TAG, Ready, type ReadyFacts } from './envelope.js';
import { xxHash32 } from './xxhash32.js';

export interface OpenOptions {
  /** False skips the checksum. A truncated file is still detected, but other damage is not. The default is true. */
  checksum?: boolean;
}

const OPEN_KEYS: OptionKeys<OpenOptions> = { checksum: true };

/** Where the ready section's payload starts, if the file has one in today's layout and this machine's byte order. */
function readyOffsetIn(bytes: Uint8Array, kind: FileKind): number | undefined {
  const [tag, payload] = [...sectionsIn(bytes, kind)].pop() ?? [];
  if (tag !== READY_TAG || payload === undefined || payload.length < Ready.FactsAt + Ready.ChecksumSize)
    return undefined;
  const isOurs =
    viewOf(payload).getUint32(Ready.LayoutAt) === Ready.Layout &&
    byteOrderMark().every((byte, place) => payload[Ready.ByteOrderAt + place] === byte);
  return isOurs ? payload.byteOffset - bytes.byteOffset : undefined;
}

/**
 * Whether this release can open the bytes without decoding them, as a `Dawg` or as a spelling dictionary. It looks at
 * the frame alone, so it is false for a truncated file, and leaves other damage for opening to find.
 */
export function isReady(bytes: Uint8Array | ArrayBufferLike): boolean {
  const given = bytesOf('bytes', bytes);
  return [DAWG_FILE, { ...DAWG_FILE, magic: SPELLING_MAGIC }].some((kind) => {
    try {
      return readyOffsetIn(given, kind) !== undefined;
    } catch (error) {
      if (error instanceof DawgFormatError) return false;
      throw error;
    }
  });
}

/** @internal Makes something of a ready file's image, whose arrays are views of `input`. Other files go to `decode`. */
export function openImage<Image, Opened>(
  input: Uint8Array | ArrayBufferLike,
  options: OpenOptions | undefined,
  kind: FileKind,
  make: (image: Image) => Opened,
  decode: (bytes: Uint8Array) => Opened,
): Opened {
  const given = bytesOf('bytes', input);
  if (options !== undefined) checkOptions(options, OPEN_KEYS);
  const verifiesChecksum = flagOption('checksum', options?.checksum, true);
  const start = readyOffsetIn(given, kind);
  if (start === undefined) return decode(given);
  const bytes = given.byteOffset % Ready.Alignment === 0 ? given : new Uint8Array(given);
  const checksumAt = bytes.length - Frame.ChecksumSize - Ready.ChecksumSize;
  const contents = bytes.subarray(0, checksumAt);
  if (verifiesChecksum && xxHash32(contents) !== viewOf(bytes).getUint32(checksumAt)) throw damaged();
  try {
    return make(imageIn(contents, start) as Image);
  } catch {
    throw corrupt('ready section');
  }
}

function imageIn(bytes: Uint8Array, start: number): unknown {
  const factsEnd = start + Ready.FactsAt + viewOf(bytes).getUint32(start + Ready.FactsLengthAt);
  const [image, arrays]: ReadyFacts = JSON.parse(stringOfUnits(bytes.subarray(start + Ready.FactsAt, factsEnd)));
  const ownPart = (node: unknown, key: string): unknown => Object.getOwnPropertyDescriptor(node, key)?.value;
  for (const [path, kind, offset, length] of arrays) {
    const from = aligned(factsEnd) + offset;
    const array = new ARRAY_KINDS[kind](bytes.buffer as ArrayBuffer, bytes.byteOffset + from, length);
    if (offset < 0 || from + array.byteLength > bytes.length) throw new RangeError('An array lies outside the file');
    Object.defineProperty(path.slice(0, -1).reduce(ownPart, image), path[path.length - 1], { value: array });
  }
  return image;
}
