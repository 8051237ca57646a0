/** Bytes → text: the one place that knows about encodings. */

const REPLACEMENT_CHARACTER = '\ufffd';
const LAST_CODE_POINT = 0x10ffff;

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    const codePoint = view.getUint32(offset, littleEndian);
    text += codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : REPLACEMENT_CHARACTER;
  }
  return text;
}

/**
 * Follows a byte-order mark, which it drops. Without one, UTF-16 shows by its zero bytes, since every format
 * read here starts in ASCII, and bytes that are not valid UTF-8 are taken as Windows-1252.
 */
export function decodeText(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  const zeroAt = (first: number, second: number): boolean => bytes[first] === 0 && bytes[second] === 0;
  if (startsWith(0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  if (startsWith(0xff, 0xfe) || zeroAt(1, 3)) return new TextDecoder('utf-16le').decode(bytes);
  if (startsWith(0xfe, 0xff) || zeroAt(0, 2)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: !startsWith(0xef, 0xbb, 0xbf) }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Ends a line on Unix, Windows or the classic Mac OS. */
export const LINE_BREAK: RegExp = /\r\n|\r|\n/;
