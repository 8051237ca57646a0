import { expect, it } from 'vitest';
import { decodeText } from '../../../src/formats/text/decode.ts';

const text = '{ "name": "Pièce à 30°, 5 µm" }';
const marked = `\ufeff${text}`;
const utf32 = (): Buffer =>
  Buffer.from(Uint32Array.from(marked, (character) => character.codePointAt(0)!).buffer);

it.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(marked)],
  ['UTF-16LE', Buffer.from(text, 'utf16le')],
  ['UTF-16LE with a mark', Buffer.from(marked, 'utf16le')],
  ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
  ['UTF-16BE with a mark', Buffer.from(marked, 'utf16le').swap16()],
  ['UTF-32LE', utf32()],
  ['UTF-32BE', utf32().swap32()],
])('decodes %s', (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text });
});

it('says where it had to guess a code page', () => {
  expect(decodeText(Buffer.from(`\r\n${text}`, 'latin1'))).toEqual({
    text: `\r\n${text}`,
    guessedFromLine: 2,
  });
});
