/** GE, GN and GD: whether the wires stand over a perfect ground. */
import { InputError } from '../../design/errors.ts';
import { placeName } from '../../geometry/messages.ts';
import { cardsNamed, type Deck } from './deck.ts';
import { isLevelWithGround, type Segment } from './segments.ts';

/** The deck's ground is not a perfect one. Reading it again with `perfectGround` puts one in its place. */
export class RealGroundError extends InputError {}

function asksForGround(deck: Deck, standsOnPlane: boolean, perfectGround: boolean, notes: string[]): boolean {
  const end = deck.geometry[deck.geometry.length - 1];
  const ground = cardsNamed(deck, 'GN').at(-1);
  const replace = (statement: string): true => {
    if (!perfectGround) throw new RealGroundError(`${statement}. A perfect ground can be used instead.`);
    notes.push(`${statement}. A perfect ground stands in for it, so there is no ground loss.`);
    return true;
  };
  if (!ground) {
    if (end.integer(0) === 0) return false;
    if (standsOnPlane)
      return replace(end.card.says('wires end on a ground, but no GN card says of what kind'));
    notes.push(end.card.says('no GN card follows, so the wires are in free space, as in NEC-2.'));
    return false;
  }
  ground.require(1);
  const kind = ground.integer(0);
  if (kind === -1) return false;
  if (kind < -1 || kind > 3) throw ground.card.fault(`there is no ground of type ${kind}`);
  if (kind !== 1)
    return replace(`line ${ground.card.line}: GN ${kind} is a real ground, which the solver does not model`);
  const second = cardsNamed(deck, 'GD').at(0);
  return (
    !second || replace(`line ${second.card.line}: GD adds a real ground, which the solver does not model`)
  );
}

/** Whether there is a ground. It also checks that the wires keep above it. */
export function readGround(
  deck: Deck,
  segments: readonly Segment[],
  perfectGround: boolean,
  notes: string[],
): boolean {
  const standing = segments.find(({ ends }) => ends.some(isLevelWithGround));
  if (!asksForGround(deck, standing !== undefined, perfectGround, notes)) return false;
  for (const { wire, ends } of segments) {
    const sunk = ends.find((node) => node.at[2] < 0 && !isLevelWithGround(node));
    if (sunk)
      throw wire.card.fault(`the wire goes below the ground, to ${placeName(sunk.at)}; raise or remove it`);
    if (ends.every(isLevelWithGround))
      throw wire.card.fault(`the wire lies in the ground at ${placeName(ends[0].at)}; raise or remove it`);
  }
  const end = deck.geometry[deck.geometry.length - 1];
  if (standing && end.integer(0) <= 0) {
    throw end.card.fault(
      `the wire of line ${standing.wire.card.line} touches the ground, and leaving it unjoined is not supported; ` +
        'write GE 1 to join it, or raise it',
    );
  }
  return true;
}
