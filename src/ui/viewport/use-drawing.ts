/** Turns the selection's current and fields into what the 3D view draws. */
import { useMemo } from 'react';
import type { Probe } from '../../solver/driven-results.ts';
import type { ModeField } from '../../solver/results.ts';
import { farFieldScale, type FarFieldScale } from '../fields/far-field.ts';
import { useFieldOptions } from '../fields/field-options.ts';
import { nearFieldLevels, nearFieldTop, planeShape, type PlaneShape } from '../fields/near-plane.ts';
import { usePhase } from '../fields/phase-store.ts';
import type { AnsweredProbe } from '../fields/probe-store.ts';
import type { Body } from '../surface/body.ts';
import { atPhase, magnitudes, peakMagnitudes } from '../surface/phasors.ts';
import { instantPicture, modePicture, peakPicture, type Picture } from '../surface/picture.ts';
import { patternShape, type PatternShape } from './pattern-shape.ts';
import { surfaceQuantity, useView } from './view-store.ts';

interface NearFieldDrawing {
  readonly shape: PlaneShape;
  readonly levels: Float32Array;
  /** The magnitude at level 1, in V/m or A/m. */
  readonly top: number;
}

export interface Drawing {
  readonly picture: Picture | null;
  readonly scale: FarFieldScale | null;
  readonly pattern: PatternShape | null;
  readonly nearField: NearFieldDrawing | null;
}

function usePicture(body: Body | null, source: ModeField | Probe | null | undefined): Picture | null {
  const quantity = useView(surfaceQuantity);
  const isAnimated = useView(({ subject }) => subject === quantity) && source && !('eigenvalue' in source);
  const phaseDeg = usePhase((phase) => (isAnimated ? phase.phaseDeg : null));
  const still = useMemo(() => {
    if (!body || !source) return null;
    return 'eigenvalue' in source ? modePicture(body, source, quantity) : peakPicture(body, source, quantity);
  }, [body, source, quantity]);
  return useMemo(() => {
    if (!body || !source || !still || phaseDeg === null || 'eigenvalue' in source) return still;
    return instantPicture(body, source, still, phaseDeg);
  }, [body, source, still, phaseDeg]);
}

function useNearField(body: Body | null, reading: AnsweredProbe | null): NearFieldDrawing | null {
  const quantity = useFieldOptions((options) => options.nearQuantity);
  const phasors = reading?.probe?.nearField?.[quantity];
  const grid = reading?.request.nearField;
  const phaseDeg = usePhase((phase) => (phasors ? phase.phaseDeg : null));
  const still = useMemo(() => {
    if (!body || !phasors || !grid) return null;
    const peaks = peakMagnitudes(phasors, 3);
    const top = nearFieldTop(peaks);
    return { shape: planeShape(body, grid), levels: nearFieldLevels(peaks, top), top };
  }, [body, phasors, grid]);
  return useMemo(() => {
    if (!still || !phasors || phaseDeg === null) return still;
    return { ...still, levels: nearFieldLevels(magnitudes(atPhase(phasors, phaseDeg)), still.top) };
  }, [still, phasors, phaseDeg]);
}

/** @param source The current on the body, and `reading` its fields. */
export function useDrawing(
  body: Body | null,
  source: ModeField | Probe | null | undefined,
  reading: AnsweredProbe | null,
): Drawing {
  const subject = useView((view) => view.subject);
  const { measure, part, rangeDb } = useFieldOptions();
  const picture = usePicture(body, subject === 'cuts' || subject === 'near field' ? null : source);
  const nearField = useNearField(body, subject === 'near field' ? reading : null);

  const probe = subject === 'pattern' || subject === 'cuts' ? reading?.probe : null;
  const scale = useMemo(
    () => (probe ? farFieldScale(probe, { measure, rangeDb }) : null),
    [probe, measure, rangeDb],
  );
  const hasGround = reading?.mesh.groundZ !== undefined;
  const pattern = useMemo(
    () =>
      probe && scale && subject === 'pattern' ? patternShape(probe.pattern, part, scale, hasGround) : null,
    [probe, scale, subject, part, hasGround],
  );
  return { picture, scale, pattern, nearField };
}
