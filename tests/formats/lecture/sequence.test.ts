import { describe, expect, it } from 'vitest';
import { examples } from '../../../src/examples/index.ts';
import { looksLikeSequence, parseSequence, storedSequence } from '../../../src/formats/lecture/sequence.ts';

const { document } = examples[0];
const scene = {
  kind: 'studio',
  document,
  view: { frequencyHz: 2e9 },
  panels: ['plots'],
  sliders: ['length'],
} as const;
const lecture = {
  title: 'Plates',
  slides: [
    { caption: '<i>One</i>', scene },
    { caption: '', scene: { kind: 'explorer', id: 'sphere-modes', settings: { n: 2 } } as const },
  ],
};

describe('a lecture', () => {
  it('reads back, and is told from a design', () => {
    const text = JSON.stringify(storedSequence(lecture));
    expect(parseSequence(JSON.parse(text))).toEqual(lecture);
    const design = JSON.stringify({ ...document, description: '"sequence": 1, "slides": []' });
    expect([text, design].map(looksLikeSequence)).toEqual([true, false]);
  });

  it.each([
    [{ sequence: 2, slides: [] }, 'newer'],
    [{ sequence: 1, slides: [{ scene: { ...scene, panels: ['ticker'] } }] }, 'slides[0].scene.panels[0]'],
    [
      { sequence: 1, slides: [{ scene }, { scene: { ...scene, document: { version: 9 } } }] },
      'slide 2: version',
    ],
    [null, 'not a lecture'],
  ])('names what is wrong with %#', (input, cause) => {
    expect(() => parseSequence(input)).toThrow(cause);
  });
});
