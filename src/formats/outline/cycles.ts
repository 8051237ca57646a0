/** Cuts a closed walk wherever it comes back to a place, into walks that pass each place once. */
export function simpleCycles<Step>(walk: readonly Step[], placeOf: (step: Step) => number): Step[][] {
  const cycles: Step[][] = [];
  const trail: Step[] = [];
  const depths = new Map<number, number>();
  for (const step of walk) {
    const depth = depths.get(placeOf(step));
    if (depth !== undefined) {
      const cycle = trail.splice(depth);
      for (const passed of cycle) depths.delete(placeOf(passed));
      cycles.push(cycle);
    }
    depths.set(placeOf(step), trail.push(step) - 1);
  }
  return trail.length > 0 ? [...cycles, trail] : cycles;
}
