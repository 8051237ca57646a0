/** The gallery. */
import { notchedPlane, notchedPlaneFed, pcb } from './chassis.ts';
import { pcbEndPlate, pcbRaisedPlate, pcbTwoEndPlates, pcbTwoIfas } from './coupled-boards.ts';
import { doubleFoldedBalanced, doubleFoldedPcb, doubleFoldedProbes } from './double-folded-boards.ts';
import type { Example } from './example.ts';
import { foldedPcb, foldedPcbPlateFeed, foldedPcbProbe, foldedPcbSlotted } from './folded-boards.ts';
import { loop, loopFourFeeds, loopLoaded, loopTwoFeeds } from './loops.ts';
import {
  monopoleBevelled,
  monopoleCircular,
  monopoleDivider,
  monopoleDoubleFeed,
  monopoleMimo,
  monopoleSingleFeed,
} from './monopoles.ts';
import { plate60x40, plate85x40, plateOneNeck, plateTwoNecks } from './plates.ts';
import { fourDiscs, petals } from './polarisation-diversity.ts';
import { disc, litSphere, sphere } from './round-bodies.ts';
import { monopoleUSlot, uwbLink, uwbSwitched, uwbTuned, uwbTunedLink } from './slotted-monopoles.ts';
import { dipole, yagi } from './wire-antennas.ts';

export { IN_AIR, THESIS_CITATION, type Example } from './example.ts';
export type { Measure, PrintedFigure, PublishedValues } from './printed.ts';

/** The studio opens on the first. */
export const examples: readonly Example[] = [
  plate60x40,
  plate85x40,
  plateOneNeck,
  plateTwoNecks,
  loop,
  loopTwoFeeds,
  loopFourFeeds,
  loopLoaded,
  monopoleSingleFeed,
  monopoleDoubleFeed,
  monopoleDivider,
  monopoleBevelled,
  monopoleCircular,
  monopoleMimo,
  fourDiscs,
  petals,
  monopoleUSlot,
  uwbSwitched,
  uwbTuned,
  uwbLink,
  uwbTunedLink,
  pcb,
  pcbTwoIfas,
  pcbEndPlate,
  pcbTwoEndPlates,
  pcbRaisedPlate,
  foldedPcb,
  foldedPcbProbe,
  foldedPcbPlateFeed,
  foldedPcbSlotted,
  doubleFoldedPcb,
  doubleFoldedProbes,
  doubleFoldedBalanced,
  notchedPlane,
  notchedPlaneFed,
  disc,
  sphere,
  litSphere,
  dipole,
  yagi,
];

export function findExample(id: string): Example | undefined {
  return examples.find((example) => example.id === id);
}
