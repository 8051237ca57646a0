/** Everything about the wires and bridges that is settled before the sheets are meshed. */
import type { Load, Port } from '../../design/circuitry.ts';
import type { WirePart } from '../../design/resolved.ts';
import { wavelengthAt, wireSizingFor, type WireSizing } from '../cells/sizing.ts';
import { complaint } from '../messages.ts';
import { checkWiresApart } from './clearance.ts';
import { buildBridges, wireConductor, type Conductor, type Surroundings } from './conductors.ts';
import { bridgeGap, wireGap, type Gap } from './gaps.ts';
import { findKnots, type Stop } from './knots.ts';
import { placeStations, type WireGraph } from './stations.ts';

export interface WirePlan {
  readonly graph: WireGraph;
  readonly gaps: ReadonlyMap<Port | Load, Gap>;
  readonly sizing: WireSizing;
}

/** The length of the longest piece of joined wires, with its image if it stands on the ground. */
function longestPiece(stopsOf: ReadonlyMap<Conductor, readonly Stop[]>): number {
  const seen = new Set<Conductor>();
  let longest = 0;
  for (const start of stopsOf.keys()) {
    if (seen.has(start)) continue;
    const piece = new Set([start]);
    let [length, copies] = [0, 1];
    for (const conductor of piece) {
      seen.add(conductor);
      length += conductor.path.length;
      for (const { knot } of stopsOf.get(conductor) ?? []) {
        if (knot.isGrounded) copies = 2;
        for (const arm of knot.arms) piece.add(arm);
      }
    }
    if ([...piece].some((conductor) => !conductor.isBridge)) longest = Math.max(longest, copies * length);
  }
  return longest;
}

/** @param sheetSize The size of the body of sheets, or zero. */
export function planWires(
  parts: readonly WirePart[],
  users: readonly (Port | Load)[],
  around: Surroundings,
  { topFrequencyHz, fineness, sheetSize }: { topFrequencyHz: number; fineness: number; sheetSize: number },
): WirePlan {
  const { tolerance } = around;
  const wires = parts.map((part) => wireConductor(part, wavelengthAt(topFrequencyHz), tolerance));
  const bridges = buildBridges(users, around);
  const stopsOf = findKnots([...wires, ...new Set([...bridges.values()].map((use) => use.bridge))], around);

  const gaps = new Map<Port | Load, Gap>();
  for (const user of users) {
    const [place, use] = [user.at, bridges.get(user)];
    if (use) gaps.set(user, bridgeGap(user, use));
    if (place.kind !== 'wire') continue;
    const wire = wires.find(({ owner }) => owner.id === place.part);
    if (!wire) throw complaint(user, `is on "${place.part}", which is not a wire of this design.`);
    gaps.set(user, wireGap(user, place, wire, stopsOf.get(wire) ?? [], tolerance));
  }

  const sizing = wireSizingFor(topFrequencyHz, Math.max(longestPiece(stopsOf), sheetSize), fineness);
  const graph = placeStations(stopsOf, [...gaps.values()], sizing, tolerance);
  checkWiresApart(graph);
  return { graph, gaps, sizing };
}
