import { describe, expect, it } from 'vitest';
import { readTouchstone } from '../../../src/formats/touchstone/touchstone.ts';
import { writeTouchstone } from '../../../src/formats/touchstone/writer.ts';
import type { ComplexMatrix } from '../../../src/math/complex-matrix.ts';
import { drivenRods, referredTo } from '../rods.ts';

function expectMatrices(text: string, extension: string, expected: readonly ComplexMatrix[]): void {
  const read = readTouchstone(text, `a.${extension}`).scattering.flat(3);
  const wanted = expected.flat(2).flatMap(({ re, im }) => [re, im]);
  expect(read).toHaveLength(wanted.length);
  read.forEach((value, i) => expect(value).toBeCloseTo(wanted[i], 10));
}

describe('a written Touchstone file', () => {
  it.each([
    [[75], 's1p'],
    [[50, 50], 's2p'],
    [[50, 100], 'ts'],
    [[50, 50, 50, 50, 50], 's5p'],
    [[50, 25, 300], 'ts'],
  ])('with references %j reads back as .%s', async (references, expected) => {
    const driven = await drivenRods(references.map((ohms) => referredTo(ohms)));
    const { text, extension, notes } = writeTouchstone(driven, { name: 'Rods' });
    expect([extension, notes.length]).toEqual([expected, expected === 'ts' ? 1 : 0]);
    expect(readTouchstone(text, 'a')).toMatchObject({ references, frequenciesHz: driven.frequenciesHz });
    expectMatrices(text, extension, driven.scattering);
    expect(
      Math.max(
        ...text.split('\n').map((line) => (line.startsWith('!') ? 0 : line.trim().split(/ +/).length)),
      ),
    ).toBeLessThanOrEqual(9);
  });

  it('has S21 before S12', async () => {
    const [zero, forward] = [
      { re: 0, im: 0 },
      { re: -0.01, im: 0 },
    ];
    const oneWay = [
      [zero, zero],
      [forward, zero],
    ];
    const driven = { ...(await drivenRods([{}, {}])), admittance: [oneWay, oneWay] };
    const { text } = writeTouchstone(driven, { name: '', frequenciesHz: [0.9e9] });
    expect(
      text
        .trim()
        .split('\n')
        .at(-1)!
        .split(/ +/)
        .map((word) => Number(word) + 0),
    ).toEqual([0.9e9, 1, 0, 1, 0, 0, 0, 1, 0]);
  });

  it('is renormalised from a complex reference, and says so', async () => {
    const { text, extension, notes } = writeTouchstone(await drivenRods([referredTo(20, -150), {}]), {
      name: 'Tag',
    });
    expect(notes[0]).toMatch(/20 - j150 ohm.*renormalised to 20 ohm/);
    expect(text).toContain(`! ${notes[0]}`);
    expectMatrices(text, extension, (await drivenRods([referredTo(20), {}])).scattering);
  });

  it('may be renormalised to one reference, as version 1', async () => {
    const unlike = await drivenRods([{}, referredTo(100)]);
    const { text, extension, notes } = writeTouchstone(unlike, { name: '', sharesReference: true });
    expect([extension, notes]).toEqual(['s2p', [expect.stringMatching(/100 ohm.*renormalised to 50 ohm/)]]);
    expectMatrices(text, extension, (await drivenRods([{}, {}])).scattering);
  });

  it('may hold the reflection at the input of a network, or at one of several sources', async () => {
    const network = { elements: [{ kind: 'line', from: 'input', to: 'P0', impedance: 60, length: 50 }] };
    const driven = await drivenRods([{}, {}], { network });
    for (const [options, terminal] of [
      [{ atNetworkInput: true }, driven.networkInput!],
      [{ atPort: 'P1' }, driven.ports[1]],
    ] as const) {
      const { text, extension } = writeTouchstone(driven, { name: 'Fed', ...options });
      expectMatrices(
        text,
        extension,
        terminal.reflection.map((reflection) => [[reflection!]]),
      );
    }
  });

  it('keeps names on their comment lines, in ASCII', async () => {
    const driven = await drivenRods([{ name: 'a\r1 2 3' }]);
    const { text } = writeTouchstone(driven, { name: 'Antenne à 50 Ω\n# GHz Z\u2028[End]' });
    expect(text).toMatch(/^! CMA Studio: Antenne a 50 \? # GHz Z \[End]\n[ -~\n]*$/);
    expectMatrices(text, 's1p', driven.scattering);
  });
});
