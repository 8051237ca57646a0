/** Keeps the problems and the mesh preview in step with the design. A worker of its own does the geometry. */
import type { DesignDocument } from '../../design/document.ts';
import { itemOf } from '../../design/paths.ts';
import type { Problem } from '../../design/problem.ts';
import type { Inspection } from '../../editing/checks/inspect.ts';
import { browserThread } from '../../workers/browser-thread.ts';
import type { InspectorApi } from '../../workers/inspector.worker.ts';
import { Supervised } from '../../workers/worker-pool.ts';
import { latestWins } from '../run/latest-wins.ts';
import { useRun } from '../run/run-store.ts';
import { useDesign } from '../session/design-store.ts';
import { onDesign } from '../session/session.ts';
import { useLayout } from '../shell/layout-store.ts';
import { readNote, writeNote } from '../shell/local-notes.ts';
import { documentProblems } from './document-problems.ts';
import { useMeshPreview } from './mesh-preview-store.ts';
import { showProblems } from './problems-store.ts';
import { estimateSeconds, withRun, type Workload } from './solve-time.ts';

/** While something is dragged, the solver's drafts come first. */
const DRAG_PAUSE_MS = 250;
/** The longest that the first inspection waits for the first run to end. */
const FIRST_PAUSE_MS = 3000;
const RATIOS_KEY = 'run-ratios';

const inspector = new Supervised((onDeath) =>
  browserThread<InspectorApi>(
    new Worker(new URL('../../workers/inspector.worker.ts', import.meta.url), { type: 'module' }),
    onDeath,
  ),
);

let latest: { document: DesignDocument; inspection: Inspection } | null = null;
/** Another design was opened while the worker inspected this one. */
let isSuperseded = false;
/** A run counts toward the estimate if it filled its matrices, and did not have to start the workers. */
let run = { isWhole: false, isFirst: true };
let ratios: readonly number[] = storedRatios();

function storedRatios(): number[] {
  const stored = readNote(RATIOS_KEY);
  return Array.isArray(stored) ? stored.map(Number).filter((ratio) => ratio > 0 && ratio < 1e3) : [];
}

function workloadOf({ size }: Inspection, { band }: DesignDocument): Workload | null {
  return size && { ...size, points: band.points };
}

function publish(): void {
  const state = useDesign.getState();
  const { document, problem } = state;
  const { status } = useRun.getState();
  const known = document.parts.length > 0 ? latest : null;
  const isCurrent = known?.document === document;
  const found = (problem ? [] : (known?.inspection.findings ?? [])).map(
    ({ mended, ...finding }): Problem => ({
      ...finding,
      // A mend is worked out for one document, and would undo any edit since.
      mend: mended && isCurrent ? { label: mended.label, apply: () => mended.document } : undefined,
    }),
  );
  const problems = [...documentProblems(state), ...found];
  const isUntold = isCurrent && !problems.some(({ severity }) => severity === 'error');
  if (isUntold && status.kind === 'failed' && status.field) {
    const item = itemOf(status.field);
    problems.push({
      severity: 'error',
      paths: [item],
      message: status.message,
      ...(/^(band|modes)$/.test(item) && { typedAt: item }),
    });
  }
  showProblems(problems);

  const workload = known && !problem ? workloadOf(known.inspection, document) : null;
  useMeshPreview.setState({
    mesh: problem ? null : (known?.inspection.mesh ?? null),
    unknowns: workload?.unknowns ?? null,
    seconds: workload && estimateSeconds(workload, ratios),
    isCurrent: isCurrent || problem !== null,
  });
}

const inspect = latestWins(async () => {
  const { document, problem, isDragging } = useDesign.getState();
  if (problem || document.parts.length === 0 || latest?.document === document) return;
  isSuperseded = false;
  // Without its worker the panel loses only the preview: the run still tells why it fails.
  const inspection = await inspector
    .call((api) => api.inspect(document))
    .catch((): Inspection => ({ mesh: null, size: null, findings: [] }));
  if (isSuperseded) return;
  latest = { document, inspection };
  publish();
  if (isDragging) await new Promise((resolve) => setTimeout(resolve, DRAG_PAUSE_MS));
});

onDesign('reset', () => {
  latest = null;
  isSuperseded = true;
});

function learnFromRun(): void {
  const { status, solution } = useRun.getState();
  if (status.kind === 'solving') run = { ...run, isWhole: status.retuning === undefined };
  if (status.kind !== 'solved') return;
  const { document, design } = useDesign.getState();
  const counts = run.isWhole && !run.isFirst && solution?.design === design && !solution.isDraft;
  const workload = latest?.document === document ? workloadOf(latest.inspection, document) : null;
  run = { isWhole: false, isFirst: false };
  if (!counts || !workload) return;
  ratios = withRun(ratios, workload, status.seconds);
  writeNote(RATIOS_KEY, ratios);
}

/** Returns the way to stop. */
export function inspectDesigns(): () => void {
  const follow = (): void => {
    publish();
    void inspect();
  };
  const stops = [
    useDesign.subscribe(follow),
    useRun.subscribe(({ status }, before) => {
      if (status === before.status) return;
      learnFromRun();
      if (status.kind !== before.status.kind) follow();
    }),
  ];
  // Starting the worker would take a core from the page's first solve. Only a drawing needs its mesh sooner.
  const mayWait = useLayout.getState().stage !== 'draw' && useRun.getState().status.kind === 'solving';
  const timer = setTimeout(follow, mayWait ? FIRST_PAUSE_MS : 0);
  publish();
  return () => {
    clearTimeout(timer);
    stops.forEach((stop) => stop());
  };
}
