import { ListDecoder } from '../io/word-list/decoder.js';

/** Nothing for a text that has a character which the encoding lacks. */
export type Encode = (text: string) => Buffer | undefined;

/** Node encodes only Unicode, so a code page is learned from its decoder. */
export function encoderFor(encoding: string): Encode {
  if (encoding === 'utf-8' || encoding === 'utf-16le') return (text) => Buffer.from(text, encoding);
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf-16le').swap16();
  const byteOf = new Map<string, number>();
  for (let byte = 0xff; byte >= 0; byte--)
    byteOf.set(new ListDecoder(encoding).decode(Uint8Array.of(byte), true), byte);
  return (text) => {
    const bytes = Buffer.alloc(text.length);
    for (let index = 0; index < text.length; index++) {
      const byte = byteOf.get(text[index]);
      if (byte === undefined) return undefined;
      bytes[index] = byte;
    }
    return bytes;
  };
}
