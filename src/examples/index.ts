/** The gallery. */
import { doubleFoldedPcb, foldedPcb, notchedPlane, pcb } from './chassis.ts';
import type { Example } from './example.ts';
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
import { monopoleUSlot, uwbLink, uwbSwitched, uwbTuned } from './slotted-monopoles.ts';
import { dipole, yagi } from './wire-antennas.ts';

export { THESIS_CITATION, type Example, type PublishedValues } from './example.ts';

/** In the order of the menu; the studio opens on the first. */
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
  pcb,
  foldedPcb,
  doubleFoldedPcb,
  notchedPlane,
  disc,
  sphere,
  litSphere,
  dipole,
  yagi,
];

export function findExample(id: string): Example | undefined {
  return examples.find((example) => example.id === id);
}
