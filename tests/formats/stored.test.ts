/** A later release may add defaults to what it reads, but may drop or change nothing. */
import { inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { parseDesign } from '../../src/design/document.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { parseView } from '../../src/design/view.ts';
import { readDesignFile } from '../../src/formats/design-file/design-file.ts';
import { parseSequence } from '../../src/formats/lecture/sequence.ts';
import { unpackDesign, unpackLink } from '../../src/formats/link/link.ts';
import { storedJson, storedText } from './stored-files.ts';

const packedIn = (name: string) => storedText(name).trim().split('=')[1];
/** Unpacked by Node's zlib, not by the code under test. */
const contentOf = (packed: string) =>
  JSON.parse(inflateSync(Buffer.from(packed.split('.')[2], 'base64url')).toString());

describe('what version 1 stored opens whole', () => {
  const design = storedJson('design.json');
  const { title, slides } = storedJson('lecture.json');
  const { localStorage, indexedDB } = storedJson('browser-store.json');

  it('a design file', () => {
    const document = readDesignFile(storedText('design.json'));
    expect(document).toMatchObject(design);
    expect(resolveDesign(document).band).toMatchObject({ fromHz: 0.8e9, toHz: 1.2e9 });
  });

  it('a link, with its view', async () => {
    const packed = packedIn('design-link.txt');
    const linked = await unpackDesign(packed);
    expect(linked).toMatchObject(contentOf(packed));
    expect(linked).toMatchObject({ document: design, view: { plot: 'smith', frequencyHz: 960e6 } });
  });

  it.each([
    ['a file', () => storedJson('lecture.json')],
    ['a link', () => unpackLink(packedIn('lecture-link.txt'))],
    ['the browser', () => indexedDB.stores.lectures.records[0].content],
  ])('a lecture from %s', async (_, read) => {
    expect(slides).toHaveLength(3);
    expect(parseSequence(await read())).toMatchObject({ title, slides });
  });

  const notes = (kind: string) =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith(`cma-studio.${kind}.`))
      .map((key) => JSON.parse(localStorage[key]));

  it('the designs in the browser: listed, unsaved and frozen', () => {
    const { designs, overlays } = indexedDB.stores;
    const documents = [...designs.records, ...notes('unsaved'), ...overlays.records].flatMap(
      ({ document }) => document ?? [],
    );
    expect(documents).toHaveLength(5);
    expect(documents.map((document) => parseDesign(document))).toMatchObject(documents);
  });

  it('the views in the browser', () => {
    const views = notes('view');
    // The overlays on show are stored beside the view's own keys.
    for (const view of views) delete view.overlays;
    expect(views).toHaveLength(4);
    expect(views.map((view) => parseView(view))).toMatchObject(views);
  });
});
