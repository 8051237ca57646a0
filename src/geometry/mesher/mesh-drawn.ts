/** Meshes the sheets, wires, bridges and spheroids of a design, at one tolerance. */
import type { Load, Port } from '../../design/circuitry.ts';
import type { Part } from '../../design/resolved.ts';
import { sum } from '../../math/scalars.ts';
import { adviceFor, checkUnknowns, unknownsOf } from '../cells/budget.ts';
import { sizingFor } from '../cells/sizing.ts';
import { toMesh, type Surface } from '../cells/surface.ts';
import { belowGround, inGround, standOnGround } from '../ground.ts';
import { labelled, METAL, type Label } from '../labels.ts';
import type { Site } from '../mesh.ts';
import { lowestPointOf, samplesOf } from '../shapes/curve.ts';
import { findMirrors, type Mirrors } from '../shapes/mirrors.ts';
import { buildPanels, sheetNearest } from '../shapes/panel.ts';
import { ribbonSite } from '../sites/ribbon-site.ts';
import { stripGap, stripSite, type StripGap } from '../sites/strip-site.ts';
import { checkRibbonsClear, checkWiresClear } from '../wires/clearance.ts';
import type { Surroundings } from '../wires/conductors.ts';
import { layRibbons } from '../wires/lay.ts';
import { planWires, type WirePlan } from '../wires/plan.ts';
import { buildRibbons, type Ribbons } from '../wires/ribbons.ts';
import type { WireGraph } from '../wires/stations.ts';
import { attachmentsOf, landmarksAlong, landmarksOn } from './attachments.ts';
import type { Component } from './component.ts';
import { kindOf } from './kinds/kinds.ts';
import { bodySize, leastUnknowns } from './measure.ts';
import { meshSheets } from './mesh-sheets.ts';
import { splitLinks } from './split-links.ts';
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

/** The sheets and the ribbons as one mesh, with the gaps in them. */
function joinedComponent(
  sheets: Surface,
  ribbons: Ribbons,
  { gaps }: WirePlan,
  strips: ReadonlyMap<Port | Load, StripGap>,
  { panels, groundZ, tolerance }: Surroundings,
): Component {
  const first = sheets.triangles.length;
  const triangles = [...sheets.triangles, ...ribbons.triangles.map(({ corners }) => corners)];
  const { points } = ribbons;
  const labelAt = (triangle: number): Label =>
    triangle < first
      ? [sheetNearest(panels, ...triangles[triangle].map((corner) => points[corner])), METAL]
      : ribbons.triangles[triangle - first].link.conductor.label;
  const mesh = standOnGround(labelled(toMesh({ points, triangles }), labelAt), groundZ, tolerance);

  const sites = new Map<Port | Load, Site>();
  for (const [user, gap] of gaps) sites.set(user, ribbonSite(gap, ribbons.triangles, first));
  for (const [user, gap] of strips) sites.set(user, stripSite(gap, mesh, tolerance));
  return { mesh, slack: 0, sites };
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
  const size = bodySize(body, parts);
  const sizing = { ...sizingFor(topFrequencyHz, size, fineness), isRefined: zones.length > 0 };
  if (size > 0) checkUnknowns(leastUnknowns(body, parts, sizing), adviceFor(sizing));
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

  const components = parts.flatMap((part) => {
    const { solid } = kindOf(part);
    return solid?.mesh(part, mirrors, sizing, cellSizeIn(zones, part.kind, sizing, whole), around) ?? [];
  });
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
  checkUnknowns(sum(components.map(({ mesh }) => unknownsOf(mesh))), advice);
  return components;
}
