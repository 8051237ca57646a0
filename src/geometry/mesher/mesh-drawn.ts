/** Meshes the sheets, wires, bridges and spheroids of a design, at one tolerance. */
import type { Load, Port } from '../../design/circuitry.ts';
import type { Part, SpheroidPart } from '../../design/resolved.ts';
import { distanceToSegment, type Vec3 } from '../../math/vec3.ts';
import { belowGround, inGround, standOnGround } from '../ground.ts';
import type { Mesh, Site } from '../mesh.ts';
import { complaint, type Culprit } from '../messages.ts';
import { lowestPointOf, samplesOf } from '../shapes/curve.ts';
import { findMirrors, type Mirrors } from '../shapes/mirrors.ts';
import { buildPanels, isOnPanel, sheetNearest } from '../shapes/panel.ts';
import { ribbonSite } from '../sites/ribbon-site.ts';
import { stripGap, stripSite, type StripGap } from '../sites/strip-site.ts';
import { checkRibbonsClear, checkWiresClear } from '../wires/clearance.ts';
import type { Surroundings } from '../wires/conductors.ts';
import { layRibbons } from '../wires/lay.ts';
import { planWires, type WirePlan } from '../wires/plan.ts';
import { buildRibbons, type Ribbons } from '../wires/ribbons.ts';
import type { Link, WireGraph } from '../wires/stations.ts';
import { attachmentsOf, landmarksAlong, landmarksOn } from './attachments.ts';
import { adviceFor, checkUnknowns, unknownsForArea, unknownsOf } from './budget.ts';
import type { Component } from './component.ts';
import { bodySize, leastUnknowns } from './measure.ts';
import { meshSheets } from './mesh-sheets.ts';
import { meshSpheroid, spheroidArea } from './mesh-spheroid.ts';
import { sizingFor, type CellSize, type Sizing } from './sizing.ts';
import { splitLinks } from './split-links.ts';
import { concatenate, toMesh, type Surface } from './surface.ts';
import { cellSizeIn, checkZonesFit, type Zone } from './zones.ts';

export interface DrawnSettings {
  readonly topFrequencyHz: number;
  readonly fineness: number;
  readonly groundZ: number | undefined;
  readonly tolerance: number;
  readonly zones: readonly Zone[];
}

function checkSheetsAboveGround({ panels, groundZ, tolerance }: Surroundings): void {
  if (groundZ === undefined) return;
  for (const { part, outline } of panels.flatMap((panel) => panel.sheets)) {
    const sunk = outline.map(lowestPointOf).find((point) => point[2] < groundZ - tolerance);
    if (sunk) throw belowGround(part, sunk);
    const points = outline.flatMap((curve) => samplesOf(curve));
    if (points.every((point) => point[2] <= groundZ + tolerance)) throw inGround(part, points[0]);
  }
}

function spheroidComponent(
  part: SpheroidPart,
  mirrors: Mirrors,
  sizing: Sizing,
  largestAt: CellSize,
  { groundZ, tolerance }: Surroundings,
): Component {
  // Its cells are all alike, so the least that is asked anywhere on it holds everywhere.
  const usual = meshSpheroid(part, mirrors, sizing, tolerance);
  const cell = usual.points.reduce((least, point) => Math.min(least, largestAt(point)), sizing.cell);
  const isRefined = cell < sizing.cell;
  if (isRefined) checkUnknowns(0.8 * unknownsForArea(spheroidArea(part), cell), adviceFor(sizing));
  const mesh = toMesh(isRefined ? meshSpheroid(part, mirrors, { ...sizing, cell }, tolerance) : usual);
  // A facet that subtends an angle δ lies about δ²/6 radii inside, and there are 29/δ² of them.
  const slack = (5 * Math.min(part.equatorialRadius, part.polarRadius)) / (mesh.triangles.length / 3);
  const depth = Math.hypot(
    part.polarRadius * part.axis[2],
    part.equatorialRadius * Math.hypot(part.axis[0], part.axis[1]),
  );
  if (groundZ !== undefined && part.centre[2] - depth < groundZ + slack + tolerance)
    throw complaint(
      part,
      'touches the ground or goes below it. Only sheets and wires can be joined to it: raise it.',
    );
  return { mesh, partAt: () => part, slack, sites: new Map() };
}

/** The sheets and the ribbons as one mesh, with the gaps in them. */
function joinedComponent(
  sheets: Surface,
  ribbons: Ribbons,
  { graph, gaps }: WirePlan,
  strips: ReadonlyMap<Port | Load, StripGap>,
  { panels, groundZ, tolerance }: Surroundings,
): Component {
  const first = sheets.triangles.length;
  const triangles = [...sheets.triangles, ...ribbons.triangles.map(({ corners }) => corners)];
  const isWire = (triangle: number): boolean =>
    triangle >= first && !ribbons.triangles[triangle - first].link.conductor.isBridge;
  const wireTriangles = Uint8Array.from(triangles, (_, triangle) => Number(isWire(triangle)));
  const lossFactors = Float64Array.from(triangles, (_, triangle) =>
    triangle < first ? 1 : (ribbons.triangles[triangle - first].link.conductor.lossFactor ?? 1),
  );
  const culpritOf = (triangle: number, point: Vec3): Culprit =>
    triangle < first ? sheetNearest(panels, point) : ribbons.triangles[triangle - first].link.conductor.owner;
  const mesh: Mesh = {
    ...standOnGround(toMesh({ points: ribbons.points, triangles }), groundZ, tolerance, culpritOf),
    ...(wireTriangles.includes(1) && { wireTriangles }),
    ...(lossFactors.some((factor) => factor !== 1) && { lossFactors }),
  };

  const sites = new Map<Port | Load, Site>();
  for (const [user, gap] of gaps) sites.set(user, ribbonSite(gap, ribbons.triangles, first));
  for (const [user, gap] of strips) sites.set(user, stripSite(gap, mesh, tolerance));
  const partAt = (point: Vec3): Culprit => {
    if (graph.links.length === 0 || panels.some((panel) => isOnPanel(panel, point, tolerance)))
      return sheetNearest(panels, point);
    const reachOf = ({ ends }: Link): number => distanceToSegment(point, ends[0].at, ends[1].at);
    return graph.links.reduce((best, link) => (reachOf(link) < reachOf(best) ? link : best)).conductor.owner;
  };
  return { mesh, partAt, slack: 0, sites };
}

export function meshDrawn(
  parts: readonly Part[],
  users: readonly (Port | Load)[],
  { topFrequencyHz, fineness, groundZ, tolerance, zones }: DrawnSettings,
): Component[] {
  const panels = buildPanels(
    parts.filter((part) => part.kind === 'sheet'),
    tolerance,
  );
  const around = { panels, groundZ, tolerance };
  checkSheetsAboveGround(around);
  const body = { panels, spheroids: parts.filter((part) => part.kind === 'spheroid'), groundZ };
  const size = bodySize(body);
  const sizing = { ...sizingFor(topFrequencyHz, size, fineness), isRefined: zones.length > 0 };
  if (size > 0) checkUnknowns(leastUnknowns(body, sizing), adviceFor(sizing));
  checkZonesFit(zones, panels, sizing);

  const wires = parts.filter((part) => part.kind === 'wire');
  let plan = planWires(wires, users, around, { topFrequencyHz, fineness, sheetSize: size });
  const strips = new Map<Port | Load, StripGap>();
  for (const user of users)
    if (user.at.kind === 'strip') strips.set(user, stripGap(user, user.at, panels, tolerance));
  if (parts.length === 0) return [];

  // The ribbons follow the mirrors of the axes, and the sheets those that the ribbons' feet leave.
  const layOut = (graph: WireGraph): ReturnType<typeof layRibbons> & { mirrors: Mirrors } => {
    const landmarks = landmarksOn(graph, [...strips.values()]);
    const laid = layRibbons(graph, { ...body, landmarks }, tolerance);
    landmarks.push(...[...laid.sections.feet.values()].flatMap((foot) => landmarksAlong(foot.points)));
    return {
      ...laid,
      mirrors: findMirrors({ ...body, landmarks }, size > 9 * sizing.cell ? 8 : 6, tolerance),
    };
  };
  let { bearings, sections, mirrors } = layOut(plan.graph);
  // Zones are reflected in the mirrors of the unrefined design, which refining must not cost it.
  const whole = mirrors;
  if (zones.length > 0 && wires.length > 0) {
    plan = { ...plan, graph: splitLinks(plan.graph, cellSizeIn(zones, 'wire', plan.sizing, whole)) };
    ({ bearings, sections, mirrors } = layOut(plan.graph));
  }

  const onSolids = cellSizeIn(zones, 'spheroid', sizing, whole);
  const components = body.spheroids.map((part) => spheroidComponent(part, mirrors, sizing, onSolids, around));
  if (panels.length + plan.graph.links.length > 0) {
    const attachments = attachmentsOf(plan.graph, sections.feet, [...strips.values()], panels, sizing);
    const sheets =
      panels.length > 0
        ? meshSheets(panels, mirrors, attachments, sizing, cellSizeIn(zones, 'sheet', sizing, whole), around)
        : { points: [], triangles: [] };
    const ribbons = buildRibbons(plan.graph, sections, sheets, bearings, plan.sizing);
    checkWiresClear(plan.graph, sheets, around);
    checkRibbonsClear(ribbons, sheets, around);
    components.unshift(joinedComponent(sheets, ribbons, plan, strips, around));
  }
  const advice = size > 0 ? adviceFor(sizing) : plan.sizing.advice;
  checkUnknowns(unknownsOf(concatenate(components.map(({ mesh }) => mesh))), advice);
  return components;
}
