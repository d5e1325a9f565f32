import type { Bytes } from '../../base/bytes.js';
import { bytesOf, isGzipped } from '../../base/guards.js';
import { crc32 } from './crc32.js';
import { corrupt, DawgFormatError } from './errors.js';

/*
 * The frame is the container that all our binary files share. Its numbers are 32 bits, big-endian.
 *
 *   | magic | version | file length | section… | CRC-32 of all before it |
 *   section: | tag | payload length | payload |
 */
export const enum Frame {
  Version = 1,
  VersionAt = 4,
  LengthAt = 8,
  HeaderSize = 12,
  SectionHeaderSize = 8,
  ChecksumSize = 4,
}

/** Describes one of the formats that use the frame. */
export interface FileKind {
  /** Four ASCII letters. */
  readonly magic: string;
  /** What error messages call this kind of file. */
  readonly name: string;
  /** The tags of the sections that this release reads. */
  readonly tags: readonly string[];
  readonly maxLength: number;
}

export type Section = readonly [tag: string, payload: Uint8Array];

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const tagAt = (bytes: Uint8Array, offset: number): string => String.fromCharCode(...bytes.subarray(offset, offset + 4));

function truncated(length: number): DawgFormatError {
  return new DawgFormatError('truncated', `The file ends early, after ${length} bytes. Copy or download it again.`);
}

/** Checks the start of a file, and returns the length that it claims. */
export function readFrameHeader(bytes: Uint8Array, kind: FileKind): number {
  if (isGzipped(bytes))
    throw new DawgFormatError('magic', 'The file is gzipped. Decompress it, or serve it with Content-Encoding: gzip.');
  if (!kind.magic.startsWith(tagAt(bytes, 0))) throw new DawgFormatError('magic', `This is not a ${kind.name} file.`);
  if (bytes.length < Frame.HeaderSize) throw truncated(bytes.length);
  const view = viewOf(bytes);
  const version = view.getUint32(Frame.VersionAt);
  if (version !== Frame.Version) {
    throw new DawgFormatError('version', `The file has format version ${version}. Upgrade lexomaton to read it.`);
  }
  const length = view.getUint32(Frame.LengthAt);
  if (length > kind.maxLength) throw new DawgFormatError('limit', `The file claims over ${kind.maxLength} bytes.`);
  return length;
}

export const damaged = (): DawgFormatError =>
  new DawgFormatError('checksum', 'The file is damaged: its checksum is wrong. Copy or download it again.');

function checkLength(bytes: Uint8Array, kind: FileKind): void {
  const length = readFrameHeader(bytes, kind);
  if (bytes.length < length) throw truncated(bytes.length);
  if (bytes.length > length) throw corrupt('length');
}

/**
 * Checks a whole file, and returns its payloads by tag. Each is a view of `input`, with at least four bytes after it.
 */
export function readFrame(input: Uint8Array | ArrayBufferLike, kind: FileKind): Map<string, Uint8Array> {
  const bytes = bytesOf('bytes', input);
  checkLength(bytes, kind);
  const view = viewOf(bytes);
  const end = bytes.length - Frame.ChecksumSize;
  if (crc32(view, end) !== view.getUint32(end)) throw damaged();
  const sections = new Map<string, Uint8Array>();
  for (const [tag, payload] of listSections(bytes, kind)) {
    if (sections.has(tag)) throw corrupt('section');
    if (kind.tags.includes(tag)) sections.set(tag, payload);
    // A tag in lower case marks a section that a reader can do without.
    else if (!/^[a-z]/.test(tag)) throw new DawgFormatError('version', 'The file needs a later lexomaton. Upgrade it.');
  }
  return sections;
}

/** Lists all the sections of a file, known or not. It checks the file's length, but not its CRC. */
export function* listSections(bytes: Uint8Array, kind: FileKind): Generator<Section> {
  checkLength(bytes, kind);
  const view = viewOf(bytes);
  const end = bytes.length - Frame.ChecksumSize;
  for (let offset: number = Frame.HeaderSize; offset < end; ) {
    const tag = tagAt(bytes, offset);
    const start = offset + Frame.SectionHeaderSize;
    offset = start + (start <= end ? view.getUint32(start - 4) : 0);
    if (offset > end) throw corrupt('section');
    yield [tag, bytes.subarray(start, offset)];
  }
}

/** Returns the offset in the file at which the payload of the next section would start. */
export const offsetAfter = (sections: readonly Section[]): number =>
  sections.reduce<number>(
    (offset, [, payload]) => offset + payload.length + Frame.SectionHeaderSize,
    Frame.HeaderSize + Frame.SectionHeaderSize,
  );

/** Builds a file from its sections. `finish` gets the bytes, and may change them, just before the CRC is computed. */
export function writeFrame(kind: FileKind, sections: readonly Section[], finish?: (bytes: Uint8Array) => void): Bytes {
  const length = offsetAfter(sections) - Frame.SectionHeaderSize + Frame.ChecksumSize;
  if (length > kind.maxLength) throw new RangeError(`A ${kind.name} file holds at most ${kind.maxLength} bytes`);
  const bytes = new Uint8Array(length);
  const view = viewOf(bytes);
  const writeTag = (tag: string, at: number): void =>
    bytes.set(
      Array.from(tag, (letter) => letter.charCodeAt(0)),
      at,
    );
  writeTag(kind.magic, 0);
  view.setUint32(Frame.VersionAt, Frame.Version);
  view.setUint32(Frame.LengthAt, length);
  let offset: number = Frame.HeaderSize;
  for (const [tag, payload] of sections) {
    writeTag(tag, offset);
    view.setUint32(offset + 4, payload.length);
    bytes.set(payload, offset + Frame.SectionHeaderSize);
    offset += Frame.SectionHeaderSize + payload.length;
  }
  finish?.(bytes);
  view.setUint32(offset, crc32(view, offset));
  return bytes;
}
