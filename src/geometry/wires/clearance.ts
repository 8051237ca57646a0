/** Refuses wires and bridges that overlap other metal, or nearly touch it, without being joined there. */
import { distance, dot, lerp, nearestFractions, type Vec3 } from '../../math/vec3.ts';
import { facetOf, facetsTouch, sideTouches, type Facet } from '../cells/contact.ts';
import type { Surface } from '../cells/surface.ts';
import { complaint, millimetres, placeName } from '../messages.ts';
import { type Ball, areNear } from '../shapes/curve.ts';
import { sheetNearest } from '../shapes/panel.ts';
import { mayPass, radiusOf, tooThick, type Conductor, type Surroundings } from './conductors.ts';
import { isAnchored } from './knots.ts';
import type { Ribbons } from './ribbons.ts';
import { armOf, farEnd, linkLength, type Link, type Station, type WireGraph } from './stations.ts';

/** Two points of the wires may be this many times nearer through space than along the metal: a V of about 4°. */
const MOST_DETOUR = 30;
/** In radians. Even wires that may pass each other must not lie along the same line. */
const LEAST_PASSING_ANGLE = 2e-3;

function ballOf(link: Link): Ball {
  return {
    centre: lerp(link.ends[0].at, link.ends[1].at, 0.5),
    radius: (linkLength(link) + link.conductor.width) / 2,
  };
}

/** The distance along the wires to each station within `limit` of the starts. */
function reachFrom(starts: readonly (readonly [Station, number])[], limit: number): Map<Station, number> {
  const reached = new Map(starts);
  const pending = new Set(reached.keys());
  for (const station of pending) {
    pending.delete(station);
    for (const link of station.links) {
      const [next, reach] = [farEnd(link, station), (reached.get(station) ?? 0) + linkLength(link)];
      if (reach > limit || reach >= (reached.get(next) ?? Infinity)) continue;
      reached.set(next, reach);
      pending.add(next);
    }
  }
  return reached;
}

function clash(one: Conductor, other: Conductor, at: Vec3): Error {
  const [culprit, rival] = other.isBridge && !one.isBridge ? [other, one] : [one, other];
  const name = rival === culprit ? 'itself' : `"${rival.owner.name}"`;
  if (culprit.isBridge)
    return complaint(culprit.owner, `is shorted by ${name}, which it overlaps near ${placeName(at)}.`);
  return complaint(
    culprit.owner,
    `overlaps or nearly touches ${name} near ${placeName(at)}. Make their axes meet at one point, ` +
      `or keep them ${millimetres((one.width + other.width) / 2)} apart.`,
  );
}

/** At a bend of θ a round wire loses radius·tan(θ/2) of each leg, and the leg must have that much to lose. */
function checkBends({ links }: WireGraph): void {
  const lossAt = (station: Station, conductor: Conductor): number => {
    if (station.links.length !== 2 || station.links.some((link) => link.conductor !== conductor)) return 0;
    const cosine = dot(armOf(station.links[0], station), armOf(station.links[1], station));
    return radiusOf(conductor) * Math.sqrt(Math.max(0, 1 + cosine) / (1 - cosine));
  };
  for (const { conductor, ends, alongs } of links) {
    const { corners, length } = conductor.path;
    const corner = corners.indexOf(alongs[0]);
    if (conductor.isBridge || conductor.joinsAtPoints || corner < 0) continue;
    const legEnd = corners.at(corner + 1) ?? length;
    const last = links.find((link) => link.conductor === conductor && link.alongs[1] === legEnd);
    if (lossAt(ends[0], conductor) + (last ? lossAt(last.ends[1], conductor) : 0) > legEnd - alongs[0])
      throw tooThick(
        conductor,
        `its bends near ${placeName(ends[0].at)}. Make it thinner, or that leg longer.`,
      );
  }
}

export function checkWiresApart(graph: WireGraph): void {
  for (const station of graph.stations) {
    const arms = station.links.map((link) => armOf(link, station));
    arms.forEach((arm, i) => {
      const leastAngleTo = ({ conductor }: Link): number =>
        mayPass(conductor, station.links[i].conductor) ? LEAST_PASSING_ANGLE : 2 / MOST_DETOUR;
      const twin = arms.findIndex(
        (other, j) => j < i && distance(arm, other) < leastAngleTo(station.links[j]),
      );
      if (twin >= 0) throw clash(station.links[i].conductor, station.links[twin].conductor, station.at);
    });
  }
  checkBends(graph);
  const wires = graph.links.filter((link) => !link.conductor.isBridge);
  const balls = wires.map(ballOf);
  wires.forEach((link, i) => {
    for (let j = 0; j < i; j++) {
      const other = wires[j];
      if (!areNear(balls[i], balls[j], 0) || link.ends.some((end) => other.ends.includes(end))) continue;
      if (mayPass(link.conductor, other.conductor)) continue;
      const [[p, q], [a, b]] = [link, other].map(({ ends }) => ends.map((end) => end.at));
      const [s, t] = nearestFractions(p, q, a, b);
      const apart = distance(lerp(p, q, s), lerp(a, b, t));
      if (apart >= (link.conductor.width + other.conductor.width) / 2) continue;
      const limit = MOST_DETOUR * apart;
      const reached = reachFrom(
        link.ends.map((end, k) => [end, Math.abs(k - s) * linkLength(link)]),
        limit,
      );
      const isJoined = other.ends.some(
        (end, k) => (reached.get(end) ?? Infinity) + Math.abs(k - t) * linkLength(other) <= limit,
      );
      if (!isJoined) throw clash(link.conductor, other.conductor, lerp(p, q, s));
    }
  });
}

/** A wire may come within half its ribbon's width of a sheet or the ground only on its way to a joint. */
export function checkWiresClear(
  { stations, links }: WireGraph,
  sheets: Surface,
  { panels, groundZ }: Surroundings,
): void {
  const wires = links.filter((link) => !link.conductor.isBridge);
  const approachOf = ({ conductor }: Link): number => (MOST_DETOUR * conductor.width) / 4;
  const longest = wires.reduce((most, link) => Math.max(most, approachOf(link)), 0);
  const fromAnchors = reachFrom(
    stations.filter(isAnchored).map((station) => [station, 0]),
    longest,
  );
  const facets = sheets.triangles.map((corners) => facetOf(corners.map((corner) => sheets.points[corner])));
  for (const link of wires) {
    if (link.ends.some((end) => (fromAnchors.get(end) ?? Infinity) <= approachOf(link))) continue;
    const [[p, q], margin, ball] = [link.ends.map((end) => end.at), link.conductor.width / 2, ballOf(link)];
    const low = groundZ === undefined ? undefined : [p, q].find((point) => point[2] < groundZ + margin);
    const facet = facets.find(
      (each) =>
        areNear(ball, each, 0) && (sideTouches(p, q, each, margin) || sideTouches(q, p, each, margin)),
    );
    if (!low && !facet) continue;
    const name = facet ? `"${sheetNearest(panels, facet.centre).name}"` : 'the ground';
    throw complaint(
      link.conductor.owner,
      `lies in or nearly touches ${name} near ${placeName(low ?? ball.centre)}. ` +
        `End its axis on it, or keep it ${millimetres(margin)} away.`,
    );
  }
}

/** Checks the finished triangles: ribbons against sheets, and bridges against other ribbons. */
export function checkRibbonsClear(
  { points, triangles }: Ribbons,
  sheets: Surface,
  { panels, tolerance }: Surroundings,
): void {
  const facetFor = (corners: readonly number[]): Facet => facetOf(corners.map((corner) => points[corner]));
  const shrunk = ({ corners, centre }: Facet): Facet =>
    facetOf(corners.map((corner) => lerp(corner, centre, 0.02)));
  const meet = (one: Facet, other: Facet): boolean => {
    if (!areNear(one, other, tolerance)) return false;
    // Triangles that share a vertex touch there by design, so only their insides count.
    const areJoined = one.corners.some((corner) => other.corners.includes(corner));
    return areJoined
      ? facetsTouch(shrunk(one), shrunk(other), 1e-4 * tolerance)
      : facetsTouch(one, other, tolerance / 10);
  };
  const onSheets = sheets.triangles.map(facetFor);
  const onRibbons = triangles.map(({ corners }) => facetFor(corners));
  triangles.forEach(({ link }, i) => {
    const { conductor } = link;
    const hit = onSheets.find((facet) => meet(onRibbons[i], facet));
    if (hit) {
      const where = `"${sheetNearest(panels, hit.centre).name}" near ${placeName(onRibbons[i].centre)}`;
      throw complaint(
        conductor.owner,
        conductor.isBridge
          ? `is shorted by ${where}, where its side meets the metal. Make it narrower, or move it.`
          : `lies in ${where}. Make it thinner, or make it leave the sheet at a wider angle.`,
      );
    }
    if (!conductor.isBridge) return;
    if (
      triangles.some(
        (other, j) => j < i && other.link.conductor === conductor && meet(onRibbons[i], onRibbons[j]),
      )
    ) {
      throw complaint(
        conductor.owner,
        `is too wide for the gap near ${placeName(onRibbons[i].centre)}. Make it narrower.`,
      );
    }
    const isJoined = (other: Link): boolean =>
      other.ends.some((end) => end.links.some((each) => each.conductor === conductor));
    const rival = triangles.find((other, j) => !isJoined(other.link) && meet(onRibbons[i], onRibbons[j]));
    if (rival) throw clash(conductor, rival.link.conductor, onRibbons[i].centre);
  });
}
