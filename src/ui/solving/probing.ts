/** Keeps the probes in step with the result, the cursor and the view: one in flight, and the latest wish wins. */
import type { Mesh } from '../../geometry/mesh.ts';
import type { ProbeRequest } from '../../solver/driven-results.ts';
import type { StudioSolver } from '../../workers/studio-protocol.ts';
import { HORIZON_DEG } from '../fields/cut-geometry.ts';
import { useFieldOptions } from '../fields/field-options.ts';
import { defaultPlane, planeGrid } from '../fields/near-plane.ts';
import { atPeak, usePhase } from '../fields/phase-store.ts';
import { useProbes, type Probes } from '../fields/probe-store.ts';
import { trackAt } from '../modes/identities.ts';
import { selectedMode, tickedModes, useModes } from '../modes/mode-store.ts';
import { NOT_EXCITED, powerShareIn } from '../modes/power-share.ts';
import { useCursor } from '../run/cursor-store.ts';
import { latestWins } from '../run/latest-wins.ts';
import { useRun } from '../run/run-store.ts';
import { bodyOf } from '../surface/body.ts';
import { useView } from '../viewport/view-store.ts';

/** Points along a side of the near-field plane. An even count keeps them off the body's middle lines. */
const [COARSE_COUNT, FINE_COUNT] = [16, 48];
/** How long nothing must change before the fine grid, which keeps the solver busy, is asked for. */
const REST_MS = 250;

type Slot = keyof Probes;

function wantedRequest(slot: Slot, mesh: Mesh, count: number): ProbeRequest | null {
  const { frequencyHz } = useCursor.getState();
  const { subject } = useView.getState();
  const { cutPhiDeg, cutThetaDeg, plane } = useFieldOptions.getState();
  const modes = useModes.getState();
  const mode = selectedMode(modes);
  const bare = { frequencyHz, cuts: [], nearField: null };
  const withFields = (source: ProbeRequest['source']): ProbeRequest => {
    if (subject === 'near field') {
      const body = bodyOf(mesh);
      return { ...bare, source, nearField: planeGrid(body, plane ?? defaultPlane(body), count) };
    }
    if (subject !== 'cuts') return { ...bare, source };
    return {
      ...bare,
      source,
      cuts: [
        { kind: 'elevation', phiDeg: cutPhiDeg },
        {
          kind: 'azimuth',
          thetaDeg: mesh.groundZ === undefined ? cutThetaDeg : Math.min(cutThetaDeg, HORIZON_DEG),
        },
      ],
    };
  };

  if (slot === 'mode') {
    // A mode's current and charge come with the cursor's sample.
    if (!mode || subject === 'current' || subject === 'charge') return null;
    return withFields({ kind: 'mode', id: trackAt(mode, frequencyHz) });
  }
  if (!modes.hasTotal) return null;
  const ticked = tickedModes(modes);
  const atCursor = useRun.getState().fields?.sample.result;
  // Left in, a mode that is not excited would show its rounding error as if it were a current.
  const excited = ticked.filter((each) => (powerShareIn(atCursor, each) ?? 1) >= NOT_EXCITED);
  const modeIds = ticked.length > 0 ? excited.map((each) => trackAt(each, frequencyHz)) : null;
  const source = { kind: 'driven', modeIds } as const;
  return mode ? { ...bare, source } : withFields(source);
}

export function startProbing(solver: Pick<StudioSolver, 'probe'>): void {
  /** For each slot, what it was last filled from. `wish` is its request at the fine count. */
  const answered = new Map<Slot, { solution: unknown; wish: string; isFine: boolean }>();
  let isAtRest = false;
  let restTimer: ReturnType<typeof setTimeout> | undefined;

  const fill = async (slot: Slot): Promise<void> => {
    const { solution } = useRun.getState();
    const fine = solution && wantedRequest(slot, solution.mesh, FINE_COUNT);
    if (!solution || !fine) {
      if (answered.delete(slot)) useProbes.setState({ [slot]: null });
      return;
    }
    const { mesh } = solution;
    const wish = JSON.stringify(fine);
    const isFine = isAtRest || !fine.nearField;
    const last = answered.get(slot);
    if (last?.solution === solution && last.wish === wish && (last.isFine || !isFine)) return;

    const request = (isFine ? fine : wantedRequest(slot, mesh, COARSE_COUNT)) ?? fine;
    const probe = await solver.probe(request);
    // A newer run may have answered, on another mesh. Its own solution then asks again.
    const newest = useRun.getState().solution?.mesh;
    if (!newest || bodyOf(newest) !== bodyOf(mesh)) return;
    if (probe && 3 * probe.charge.re.length !== mesh.triangles.length) return;
    answered.set(slot, { solution, wish, isFine });
    useProbes.setState({ [slot]: { mesh, request, probe: probe && probe.radiatedW > 0 ? probe : null } });
  };

  const refresh = latestWins(async () => {
    // One event changes several stores, and all must have settled.
    await Promise.resolve();
    await fill('mode');
    await fill('total');
  });

  const onChange = (): void => {
    isAtRest = false;
    clearTimeout(restTimer);
    restTimer = setTimeout(() => {
      isAtRest = true;
      void refresh();
    }, REST_MS);
    void refresh();
  };

  useRun.subscribe((now, before) => {
    // Which ticked modes are excited is known once the fields are.
    if (now.fields !== before.fields && tickedModes(useModes.getState()).length > 0) void refresh();
    if (now.solution === before.solution) return;
    if (!now.solution) {
      useFieldOptions.setState({ plane: null });
      usePhase.setState(atPeak);
    }
    onChange();
  });
  for (const store of [useCursor, useModes, useView, useFieldOptions]) store.subscribe(onChange);
}
