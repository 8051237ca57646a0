import type { ResolvedDesign } from '../design/resolved.ts';
import type { Analysis } from '../solver/analysis/analysis.ts';
import { probeFields } from '../solver/fields/probe.ts';
import { rwgSystem } from '../solver/fields/rwg-system.ts';
import { sampleFields } from '../solver/fields/sample.ts';
import type { ExportSource } from './source.ts';

/** For an analysis on this thread. */
export function sourceOf(design: ResolvedDesign, analysis: Analysis): ExportSource {
  const { mesh, result } = analysis;
  return {
    design,
    mesh,
    result,
    isBand: analysis.request.frequencies.kind === 'band',
    modes: result.modes.map(({ id, label }) => ({ name: label, trackAt: () => id })),
    sample: async (frequencyHz) => sampleFields(analysis, frequencyHz),
    probe: async (request) => probeFields(analysis, request),
    matrices: async (frequencyHz) => rwgSystem(analysis, frequencyHz),
  };
}
