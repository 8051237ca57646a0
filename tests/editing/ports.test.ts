import { describe, expect, it } from 'vitest';
import { blankDesign } from '../../src/design/blank.ts';
import { MAX_SITES, parseDesign, type DesignDocument } from '../../src/design/document.ts';
import { withParameter } from '../../src/design/parameters.ts';
import { repeated } from '../../src/editing/commands/arrange.ts';
import { addPreset } from '../../src/editing/commands/new-items.ts';
import { clipOf, pasteClip } from '../../src/editing/commands/paste.ts';
import { addCouplers, type Coupler } from '../../src/editing/ports/couplers.ts';
import { addSiteOn } from '../../src/editing/ports/first-place.ts';
import { translation } from '../../src/editing/sketch/isometry.ts';
import { fixedDirection } from '../../src/editing/sketch/points.ts';
import { distance } from '../../src/math/vec3.ts';
import { placeFeeds } from '../../src/synthesis/feeds/place.ts';
import { fed, gapOf, inMm, laid, meshOf, mm, wire } from './drawn.ts';

describe('the limit of ports and loads', () => {
  /** Half of them are loads, so that neither list is full by itself. */
  function rodWith(count: number): DesignDocument {
    const rod = wire([
      [0, 0, 0],
      [0, 0, 1000],
    ]);
    const sites = Array.from({ length: count }, (_, i) => ({
      at: { kind: 'wire', part: 'wire', along: (i + 1) / 80 },
    }));
    const loads = sites.slice(32).map((site) => ({ ...site, circuit: { kind: 'impedance' } }));
    return parseDesign({ ...rod, ports: sites.slice(0, 32), loads });
  }
  const gap: Coupler = { form: 'wire gap', site: { kind: 'wire', part: 0, along: 0.9 } };
  const ways: Record<string, (document: DesignDocument) => DesignDocument> = {
    'a click': (document) => fed(document, mm(0, 0, 900)),
    'the Add menu’s port': (document) => addSiteOn(document, 'ports', 'parts[0]').document,
    'the Add menu’s load': (document) => addSiteOn(document, 'loads', 'parts[0]').document,
    'the Add menu’s dipole': (document) => addPreset(document, 'dipole').document,
    pasting: (document) => pasteClip(document, clipOf(document, ['ports[0]'])).document,
    repeating: (document) =>
      repeated(document, ['parts[0]', 'ports[0]'], [translation(fixedDirection([50, 0, 0]))]).document,
    'the feed map': (document) =>
      placeFeeds(
        { document, design: laid(document).design },
        [{ form: gap.form, recipe: gap }],
        [{ amplitude: 1, phaseDeg: 0 }],
      ).document,
    'load synthesis': (document) => addCouplers(document, [gap], { kind: 'impedance' }),
  };

  it.each(Object.keys(ways))('holds for %s', (way) => {
    const { ports, loads } = ways[way](rodWith(MAX_SITES - 1));
    expect(ports.length + loads.length).toBe(MAX_SITES);
    expect(() => ways[way](rodWith(MAX_SITES))).toThrow('A design may have 64 ports and loads in all.');
  });
});

describe('a proposed coupler follows its metal', () => {
  const designOf = (part: object) =>
    parseDesign({ ...blankDesign(), parameters: [{ name: 'a', value: 20, unit: 'mm' }], parts: [part] });

  it('a notch, on a side that is not linear in the parameter', () => {
    const plate = designOf({ kind: 'sheet', region: { kind: 'rectangle', size: [60, 'a^2/10mm'] } });
    const rim = { parts: [0], origin: mm(0, -20), along: [1, 0, 0], inward: [0, 1, 0] } as const;
    const notched = addCouplers(plate, [{ form: 'notch', rim, depth: 0.007, gap: 0.001, overshoot: 0.0004 }]);
    const grown = withParameter(notched, 'a', 30);
    expect(gapOf(grown)).toEqual([
      [-0.5, -44, 0],
      [0.5, -44, 0],
    ]);
    expect(meshOf(grown).sites).toHaveLength(1);
  });

  it.each([
    { kind: 'loop', radius: 'a' },
    { kind: 'arc', radius: 'a', plane: 'xz', from: 0, to: '200deg' },
    { kind: 'helix', radius: 'a', pitch: 'a/2', turns: 2, hand: 'left' },
    {
      kind: 'polyline',
      points: [
        [0, 0, 0],
        [0, 0, '5*a'],
      ],
    },
  ])('a stub, on a wire’s $kind', (path) => {
    const footOf = (document: DesignDocument) => {
      const { axis } = laid(document).wires[0];
      return axis.pointAt(0.3 * axis.length);
    };
    const bare = designOf({ kind: 'wire', radius: 0.2, path });
    const stub: Coupler = { form: 'stub', part: 0, foot: footOf(bare), direction: [0, 1, 0], length: 0.005 };
    const grown = withParameter(addCouplers(bare, [stub]), 'a', 35);
    const [foot, tip] = laid(grown).wires[1].points;
    expect(inMm(foot)).toEqual(inMm(footOf(grown)));
    expect(distance(foot, tip)).toBeCloseTo(0.005, 9);
  });
});
