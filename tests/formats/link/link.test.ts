import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/design/errors.ts';
import { examples } from '../../../src/examples/index.ts';
import { readDesignFile, writeDesignFile } from '../../../src/formats/design-file/design-file.ts';
import { MAX_INFLATED_BYTES, packDesign, packLink, unpackDesign } from '../../../src/formats/link/link.ts';

const linked = {
  document: { ...examples[0].document, name: '<b>µ</b> “Ω” 天线 🙂' },
  view: { frequencyHz: 2.4e9, mode: 2, subject: 'pattern' as const },
};

/** A link as the documented format gives it, made without the project's writer. */
function byHand(content) {
  const payload = deflateSync(content).toString('base64url');
  return `1.${payload.length}.${payload}`;
}

describe('a design link', () => {
  it('carries every example whole, as a file does', async () => {
    for (const { id, document } of examples) {
      const packed = await packDesign({ document, view: {}, example: id });
      expect(await unpackDesign(packed)).toEqual({ document, view: {}, example: id });
      expect(readDesignFile(writeDesignFile(document))).toEqual(document);
    }
  });

  it('follows its documented format', async () => {
    expect(await unpackDesign(byHand(JSON.stringify(linked)))).toEqual(linked);
  });

  it('survives line breaks and punctuation after it', async () => {
    const packed = await packDesign(linked);
    expect(await unpackDesign(`${packed.replace(/.{60}/g, '$&%0D%0A')}).`)).toEqual(linked);
  });

  it('says that it is cut off, wherever the cut is', async () => {
    const packed = await packDesign(linked);
    for (let length = 0; length < packed.length; length += 7)
      await expect(unpackDesign(packed.slice(0, length))).rejects.toThrow('cut off');
  });

  it('never gives another design when a character is changed', async () => {
    const packed = await packDesign(linked);
    const place = fc.nat({ max: packed.length - 1 });
    const property = fc.asyncProperty(
      place,
      fc.constantFrom(...'Az09-_%.'.split('')),
      async (at, character) => {
        const damaged = packed.slice(0, at) + character + packed.slice(at + 1);
        const outcome = await unpackDesign(damaged).catch((error) => error);
        if (!(outcome instanceof InputError)) expect(outcome).toEqual(linked);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });

  it('refuses one that inflates past the limit', async () => {
    await expect(unpackDesign(byHand(Buffer.alloc(8 * MAX_INFLATED_BYTES, ' ')))).rejects.toThrow(
      'more than 8 MB',
    );
  });

  it('names a newer link or design', async () => {
    await expect(unpackDesign('2.4.abcd')).rejects.toThrow('newer');
    const later = await packLink({ document: { ...linked.document, version: 7 } });
    await expect(unpackDesign(later)).rejects.toThrow('version 7');
  });

  it('opens in spite of a view that it does not understand', async () => {
    const packed = await packLink({ ...linked, view: { subject: 'hologram', frequencyHz: 1e9, more: 1 } });
    expect((await unpackDesign(packed)).view).toEqual({ frequencyHz: 1e9 });
  });
});
