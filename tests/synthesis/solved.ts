/** Designs solved as the studio solves them, for the tools to start from. */
import type { DesignDocument } from '../../src/design/document.ts';
import { resolveDesign } from '../../src/design/resolve.ts';
import { meshDesign } from '../../src/geometry/mesh-design.ts';
import type { Vec3 } from '../../src/math/vec3.ts';
import { analyseModes } from '../../src/solver/run/analyse.ts';
import type { Solved } from '../../src/synthesis/solved.ts';
import { example } from '../driven/solve.ts';
import { createLocalPool } from '../solver/local-pool.ts';

export async function solved(document: DesignDocument): Promise<Solved> {
  const design = resolveDesign(document);
  const { band, modeCount, circuitry, modeNames } = design;
  const mesh = meshDesign(design, { topFrequencyHz: band!.toHz, quality: design.meshQuality });
  const frequencies = { kind: 'band', band: band!, direct: false } as const;
  const request = { frequencies, modeCount, useSymmetry: true, circuitry, modeNames };
  return { document, design, analysis: await analyseModes(mesh, request, createLocalPool()) };
}

/** On a draft mesh over a narrow band, which is quick. */
export function narrowed(document: DesignDocument, from: number, to: number): DesignDocument {
  const { modeNames: _names, ...rest } = document;
  return { ...rest, modes: 6, mesh: { quality: 'draft' }, band: { from, to, points: 5 } };
}

/** With no port to give the answer away. */
export function bareLoop(quality: 'draft' | 'normal'): DesignDocument {
  const loop = example('loop');
  return { ...loop, ports: [], mesh: { quality }, band: { from: '200MHz', to: '1GHz', points: 9 } };
}

export function idOf({ analysis }: Solved, label: string): number {
  return analysis.result.modes.find((mode) => mode.label === label)!.id;
}

/** The most significant in the middle of the band, and then the next. */
export function leadingIds({ analysis: { result } }: Solved): number[] {
  const size = ({ eigenvalues }: (typeof result.modes)[number]) =>
    Math.abs(eigenvalues[eigenvalues.length >> 1] ?? Infinity);
  return result.modes.toSorted((p, q) => size(p) - size(q)).map(({ id }) => id);
}

export function degreesOf({ at: [x, y] }: { at: Vec3 }): number {
  return (Math.round((Math.atan2(y, x) * 180) / Math.PI) + 360) % 360;
}
