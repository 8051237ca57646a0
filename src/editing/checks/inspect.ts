/** A design's mesh, its size and its problems, without solving it. */
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import { parseDesign, type DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { partOf } from '../../design/paths.ts';
import type { Problem } from '../../design/problem.ts';
import { resolveDesign } from '../../design/resolve.ts';
import { TooManyUnknowns, unknownsOf } from '../../geometry/cells/budget.ts';
import { halfRwgsByEdge, liesOnGround } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { meshDesign } from '../../geometry/mesh-design.ts';
import { checkedExtent } from '../../geometry/mesher/measure.ts';
import { findMirrorPlanes } from '../../geometry/mirror-planes.ts';
import { diagonalOf } from '../../math/box.ts';
import { boxOfParts } from '../parts/layout.ts';
import type { Mended, Subject, Suspicion } from './finding.ts';
import { checkNearMisses } from './near-misses.ts';
import { checkOutlines } from './outlines.ts';
import { suspicionOf } from './refusals.ts';

/** Plain data, so that it crosses from a worker. */
export interface Finding extends Omit<Problem, 'mend'> {
  readonly mended?: Mended;
}

export interface Inspection {
  readonly mesh: Mesh | null;
  /** For a mesh refused as too large, `unknowns` is a low estimate. Null for any other refusal. */
  readonly size: { readonly unknowns: number; readonly classes: number; readonly ka: number } | null;
  readonly findings: readonly Finding[];
}

/** Each mend that is tried costs a mesh, so only the first few problems get one. */
const MOST_MENDED = 3;

interface Examination {
  readonly subject: Subject;
  readonly mesh: Mesh | InputError;
  readonly suspicions: readonly Suspicion[];
}

function examine(document: DesignDocument): Examination {
  const design = resolveDesign(document);
  const subject = { document, design };
  const mesh = orFault(() =>
    meshDesign(design, { topFrequencyHz: design.band?.toHz ?? 0, quality: design.meshQuality }),
  );
  const isMeasurable = !(orFault(() => checkedExtent(design.parts)) instanceof InputError);
  const own = isMeasurable ? [...checkOutlines(subject), ...checkNearMisses(subject)] : [];
  if (!(mesh instanceof InputError)) return { subject, mesh, suspicions: own };

  // Where a check has found the cause of the refusal, it says more than the mesher can.
  const refusal = suspicionOf(subject, mesh);
  const isCause = ({ paths, severity }: Suspicion): boolean =>
    (severity === 'error' || /nearly touches|almost touch/.test(mesh.message)) &&
    paths.some((path) => refusal.paths.length === 0 || partOf(path) === partOf(refusal.paths[0]));
  const cause = own.find(isCause);
  const suspicions = cause
    ? [{ ...cause, severity: 'error' as const }, ...own.filter((other) => other !== cause)]
    : [refusal, ...own];
  return { subject, mesh, suspicions };
}

/** The first mend that rids the design of this problem and brings no new one that is worse. */
function provenMend(suspicion: Suspicion, before: Examination): Mended | undefined {
  const errorsOf = ({ suspicions }: Examination): Suspicion[] =>
    suspicions.filter(({ severity }) => severity === 'error');
  const isAlike = (a: Suspicion, b: Suspicion): boolean => a.paths.join() === b.paths.join();
  const mends = orFault(suspicion.mends);
  return (mends instanceof InputError ? [] : mends).find(({ document }) => {
    const after = orFault(() => examine(parseDesign(document)));
    if (after instanceof InputError) return false;
    if (suspicion.severity === 'warning') {
      return (
        after.suspicions.length < before.suspicions.length &&
        errorsOf(after).length <= errorsOf(before).length
      );
    }
    // The mesher tells of one fault at a time, so another port's or part's may come to light.
    const kindOf = ({ paths }: Suspicion): string | undefined =>
      paths[0]?.split('[')[0].replace('loads', 'ports');
    return errorsOf(after).every(
      (error) =>
        !isAlike(error, suspicion) &&
        (kindOf(error) === kindOf(suspicion) || errorsOf(before).some((old) => isAlike(old, error))),
    );
  });
}

/** Each is an unknown, through which current flows into the ground. */
function edgesInGround(mesh: Mesh): number {
  return halfRwgsByEdge(mesh).filter(([half]) => liesOnGround(mesh, half)).length;
}

function sizeOf({ subject: { design }, mesh }: Examination): Inspection['size'] {
  const box = boxOfParts(design.parts);
  const ka = box && design.band ? (Math.PI * diagonalOf(box) * design.band.toHz) / SPEED_OF_LIGHT : 0;
  if (mesh instanceof InputError)
    return mesh instanceof TooManyUnknowns ? { unknowns: mesh.unknowns, classes: 1, ka } : null;
  const mirrors = findMirrorPlanes(mesh).planes.filter(({ isFlat }) => !isFlat);
  return { unknowns: unknownsOf(mesh) + edgesInGround(mesh), classes: 2 ** mirrors.length, ka };
}

/** Throws if the document cannot be evaluated. */
export function inspect(document: DesignDocument): Inspection {
  const examination = examine(document);
  const findings = examination.suspicions.map((suspicion, index): Finding => {
    const { severity, paths, message, at } = suspicion;
    return {
      severity,
      paths,
      message,
      at,
      mended: index < MOST_MENDED ? provenMend(suspicion, examination) : undefined,
    };
  });
  return {
    mesh: examination.mesh instanceof InputError ? null : examination.mesh,
    size: sizeOf(examination),
    findings,
  };
}
