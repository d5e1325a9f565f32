let tables: Int32Array | undefined;

/**
 * Builds the four tables of the slicing-by-4 method: the remainder of each byte when 0, 1, 2 or 3 zero bytes follow it.
 */
function buildTables(): Int32Array {
  const table = new Int32Array(4 * 256);
  for (let index = 0; index < 256; index++) {
    let remainder = index;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    table[index] = remainder;
  }
  for (let index = 256; index < table.length; index++)
    table[index] = (table[index - 256] >>> 8) ^ table[table[index - 256] & 0xff];
  return table;
}

/** The CRC-32 of zip and PNG, over the first `length` bytes. */
export function crc32(view: DataView, length: number): number {
  tables ??= buildTables();
  const table = tables;
  let crc = -1;
  let index = 0;
  for (; index + 4 <= length; index += 4) {
    crc ^= view.getInt32(index, true);
    crc =
      table[768 + (crc & 0xff)] ^
      table[512 + ((crc >>> 8) & 0xff)] ^
      table[256 + ((crc >>> 16) & 0xff)] ^
      table[crc >>> 24];
  }
  for (; index < length; index++) crc = table[(crc ^ view.getUint8(index)) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
