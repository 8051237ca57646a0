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

/** Ends a line on Unix, Windows or the classic Mac OS. */
export const LINE_BREAK: RegExp = /\r\n|\r|\n/;

export interface DecodedText {
  readonly text: string;
  /** The first line that is not Unicode, if any. The text is then a guess: Windows-1252. */
  readonly guessedFromLine?: number;
}

function decodeUtf8(bytes: Uint8Array): DecodedText {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    const lines = new TextDecoder().decode(bytes).split(LINE_BREAK);
    return {
      text: new TextDecoder('windows-1252').decode(bytes),
      guessedFromLine: lines.findIndex((line) => line.includes(REPLACEMENT_CHARACTER)) + 1,
    };
  }
}

/**
 * Follows a byte-order mark, which it drops. Without one, UTF-16 shows by its zero bytes, since every format
 * read here starts in ASCII.
 */
export function decodeText(bytes: Uint8Array): DecodedText {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  const zeroAt = (first: number, second: number): boolean => bytes[first] === 0 && bytes[second] === 0;
  if (startsWith(0xff, 0xfe, 0, 0)) return { text: decodeUtf32(bytes, true) };
  if (startsWith(0, 0, 0xfe, 0xff)) return { text: decodeUtf32(bytes, false) };
  if (startsWith(0xff, 0xfe) || zeroAt(1, 3)) return { text: new TextDecoder('utf-16le').decode(bytes) };
  if (startsWith(0xfe, 0xff) || zeroAt(0, 2)) return { text: new TextDecoder('utf-16be').decode(bytes) };
  return decodeUtf8(startsWith(0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes);
}
