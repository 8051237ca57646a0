/** The gallery. */
import { doubleFoldedPcb, foldedPcb, notchedPlane, pcb } from './chassis.ts';
import type { Example } from './example.ts';
import { loop, loopFourFeeds, loopLoaded, loopTwoFeeds } from './loops.ts';
import { plate60x40, plate85x40, plateOneNeck, plateTwoNecks } from './plates.ts';
import { disc, sphere } from './round-bodies.ts';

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
  pcb,
  foldedPcb,
  doubleFoldedPcb,
  notchedPlane,
  disc,
  sphere,
];

export function findExample(id: string): Example | undefined {
  return examples.find((example) => example.id === id);
}
