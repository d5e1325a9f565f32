/** Nothing for a text that has a character which the encoding lacks. */
export type Encode = (text: string) => Buffer | undefined;

/** The files of one folder mostly share an encoding, and a table can take thousands of decodings to learn. */
const tables = new Map<string, Map<string, readonly number[]>>();

/** Node encodes only Unicode, so a code page is learned from its decoder. */
export function encoderFor(encoding: string): Encode {
  if (encoding === 'utf-8' || encoding === 'utf-16le') return (text) => Buffer.from(text, encoding);
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf-16le').swap16();
  const bytesOf = tables.get(encoding) ?? tableOf(encoding);
  tables.set(encoding, bytesOf);
  return (text) => {
    const bytes = Buffer.alloc(2 * text.length);
    let length = 0;
    for (const character of text) {
      const own = bytesOf.get(character);
      if (own === undefined) return undefined;
      for (const byte of own) bytes[length++] = byte;
    }
    return bytes.subarray(0, length);
  };
}

/** The characters of one byte, and those of two that start with a byte which is none. */
function tableOf(encoding: string): Map<string, readonly number[]> {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, readonly number[]>();
  const learn = (...bytes: number[]): boolean => {
    // As a stream, since some versions of Node otherwise decode windows-1252 as Latin-1.
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    const isWhole = character !== '' && !character.includes('\ufffd');
    if (isWhole && !table.has(character)) table.set(character, bytes);
    return isWhole;
  };
  for (let first = 0; first <= 0xff; first++)
    if (!learn(first) && first > 0x7f) for (let second = 0x40; second <= 0xff; second++) learn(first, second);
  return table;
}
