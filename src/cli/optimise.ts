/** The `optimise` command. */
import { InputError } from '../design/errors.ts';
import { withPool } from '../library/analyse.ts';
import { isSameFile, writeWhole } from '../library/write.ts';
import { optimise, optimised, type Optimisation } from '../synthesis/optimise/optimise.ts';
import { verdictOf } from '../synthesis/optimise/verdict.ts';
import { settingsText } from '../synthesis/study/varied-parameters.ts';
import { loadInput } from './load-design.ts';
import { OPTIMISE_HELP } from './optimise-help.ts';
import { blamed, OPTIMISE_OPTIONS, taskOf } from './optimise-options.ts';
import { optimisationAsJson, optimisationAsText } from './optimise-report.ts';
import { lastValue, parseSolveArguments } from './options.ts';
import { ProgressLine } from './progress.ts';
import { threadsOf } from './study-options.ts';
import type { Subcommand } from './subcommand.ts';
import { printable } from './table.ts';

/** With the exit status by which a shell knows each. Schedulers send the second at a job's time limit. */
const STOPPING_SIGNALS: Readonly<Record<string, number>> = { SIGINT: 130, SIGTERM: 143 };

function stageOf({ plan, history, best, ending }: Optimisation): string {
  if (ending) return 'Confirming on a finer mesh';
  const found =
    best &&
    `: ${settingsText(plan.variables, best.values)} gives ${best.standings.map(({ text }) => text).join(', ')}`;
  return printable(`Evaluation ${history.length} of at most ${plan.budget}${found ?? ''}`);
}

async function run(args: readonly string[]): Promise<string> {
  const { options, given } = parseSolveArguments('optimise', args, OPTIMISE_OPTIONS);
  const path = lastValue(given, 'out', String);
  if (path !== undefined && isSameFile(path, options.source))
    throw new InputError(`${path} is the input, and would be overwritten; change --out`);
  const threads = threadsOf(given);
  const task = taskOf((await loadInput(options)).document, options, given);
  const { document } = task;

  const progress = new ProgressLine(process.stderr);
  let written: Optimisation['best'] = null;
  const onProgress = (state: Optimisation): void => {
    const { plan, best, history, ending } = state;
    if (path !== undefined && best && best !== written)
      writeWhole(path, `${JSON.stringify(optimised(document, plan, best.values), null, 2)}\n`);
    written = best;
    if (ending !== 'stopped')
      progress.show({ stage: stageOf(state), fraction: ending ? 1 : history.length / plan.budget });
  };

  const controller = new AbortController();
  const { signal } = controller;
  try {
    const state = await withPool((pool) => {
      // npm passes Ctrl+C on to a process that has had it from the terminal already, so a second one must not end it.
      for (const [name, status] of Object.entries(STOPPING_SIGNALS)) {
        process.on(name, () => {
          process.exitCode = status;
          controller.abort();
          pool.interrupt();
        });
      }
      return optimise(document, pool, { stop: signal, abandon: signal, onProgress });
    }, threads);
    if (!state.best) {
      const { headline, notes } = verdictOf(state);
      throw new InputError([headline, ...notes].join(' '));
    }
    return options.json
      ? optimisationAsJson(state, optimised(document, state.plan, state.best.values))
      : optimisationAsText(state, document.name);
  } catch (error) {
    if (!signal.aborted) throw blamed(error, task);
    process.stderr.write('\nStopped before any design was solved.\n');
    return '';
  } finally {
    progress.finish();
  }
}

export const optimiseCommand: Subcommand = { help: OPTIMISE_HELP, run };
