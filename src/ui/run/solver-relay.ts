/** Two solvers that take turns: while one serves the design on show, the other may solve the next one. */
import type { ResolvedDesign } from '../../design/resolved.ts';
import type { ModalResult } from '../../solver/results.ts';
import type { Outcome, SolveEvent, SolveRequest, StudioSolver } from '../../workers/studio-protocol.ts';

interface Ahead {
  readonly key: string;
  readonly outcome: Promise<Outcome<ModalResult>>;
  /** The latest of each kind so far. */
  readonly events: Map<SolveEvent['kind'], SolveEvent>;
  readonly listeners: ((event: SolveEvent) => void)[];
}

export class SolverRelay<Solver extends Pick<StudioSolver, 'solve' | 'cancel'>> {
  /** The one that holds the result on show. */
  active: Solver;
  private spare?: Solver;
  private ahead?: Ahead;

  constructor(private readonly create: () => Solver) {
    this.active = create();
  }

  solveAhead(design: ResolvedDesign): void {
    const key = JSON.stringify(design);
    if (this.ahead?.key === key) return;
    this.spare ??= this.create();
    const events: Ahead['events'] = new Map();
    const listeners: Ahead['listeners'] = [];
    const outcome = this.spare.solve({ design, keepIdentities: false, pinnedIds: [] }, (event) => {
      events.set(event.kind, event);
      for (const listener of listeners) listener(event);
    });
    this.ahead = { key, outcome, events, listeners };
  }

  /** A design that was solved ahead is taken over, finished or not. */
  solve(request: SolveRequest, onEvent: (event: SolveEvent) => void): Promise<Outcome<ModalResult>> {
    const { ahead, spare } = this;
    if (!ahead || !spare || request.keepIdentities || ahead.key !== JSON.stringify(request.design))
      return this.active.solve(request, onEvent);
    this.active.cancel();
    [this.active, this.spare, this.ahead] = [spare, this.active, undefined];
    for (const event of ahead.events.values()) if (event.kind !== 'preview') onEvent(event);
    ahead.listeners.push(onEvent);
    return ahead.outcome;
  }
}
