import { Plus } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { DesignDocument } from '../../../design/document.ts';
import { InputError } from '../../../design/errors.ts';
import { orFault } from '../../../design/field-errors.ts';
import {
  MAX_EVALUATIONS,
  MAX_GOALS,
  MAX_VARIABLES,
  type VariableDocument,
} from '../../../design/schema-goals.ts';
import { readTyped } from '../../../design/typed-value.ts';
import { readValue } from '../../../editing/parameters/units.ts';
import { unitSymbol } from '../../../math/format.ts';
import { planOf, usualBudget } from '../../../synthesis/optimise/plan.ts';
import { firstToResonate } from '../../../synthesis/optimise/resonance.ts';
import { usualRange, variedParameter } from '../../../synthesis/study/varied-parameters.ts';
import { ActionMenu } from '../../controls/ActionMenu.tsx';
import { CheckedField } from '../../controls/CheckedField.tsx';
import { useModes } from '../../modes/mode-store.ts';
import { useCursor } from '../../run/cursor-store.ts';
import { useRun } from '../../run/run-store.ts';
import { useDesign } from '../../session/design-store.ts';
import { Group } from '../choices.tsx';
import { readCount, variedParametersOf } from '../study/parameters.ts';
import { Entry, ParameterMenu, RunButton } from '../study/parts.tsx';
import { GOAL_KINDS, type GoalKind } from './goal-kinds.ts';
import { GoalEntry, plainly } from './GoalEntry.tsx';
import { aimsOf, changeAims, startOptimiser, stopOptimiser, useOptimiser } from './optimise-store.ts';

function Variables({ document }: { document: DesignDocument }): ReactElement {
  const { variables } = aimsOf(document);
  const add = (parameter: string, promoted?: DesignDocument): void => {
    const [min, max] = usualRange(variedParameter(promoted ?? document, parameter));
    changeAims('Add a variable', { variables: [...variables, { parameter, min, max }] }, promoted);
  };
  const entry = (variable: VariableDocument, index: number): ReactElement => {
    const varied = variedParametersOf(document).find(({ name }) => name === variable.parameter);
    const bound = (key: 'min' | 'max', label: string): ReactElement | undefined =>
      varied && (
        <CheckedField
          label={label}
          text={String(variable[key] ?? varied.range?.[key] ?? '')}
          suffix={typeof variable[key] === 'string' ? undefined : unitSymbol(varied.unit)}
          onCommit={(text) => {
            const source = readTyped(text, varied.unit, varied.unit);
            // For its complaint. Bounds in the wrong order are let by, since the other may be typed next.
            readValue(document, varied, source);
            changeAims('Change a bound', {
              variables: variables.with(index, { ...variable, [key]: source }),
            });
          }}
        />
      );
    const remove = (): void => changeAims('Remove a variable', { variables: variables.toSpliced(index, 1) });
    return (
      <Entry
        key={`${index} ${variable.parameter}`}
        title={varied?.label ?? variable.parameter}
        onRemove={remove}
      >
        <div className="optimise-bounds">
          {bound('min', 'Min')}
          {bound('max', 'Max')}
        </div>
      </Entry>
    );
  };
  return (
    <Group title="Variables">
      {variables.map(entry)}
      {variables.length < MAX_VARIABLES && (
        <ParameterMenu
          label="Add a variable"
          taken={variables.map(({ parameter }) => parameter)}
          onPick={add}
        />
      )}
    </Group>
  );
}

function Goals({ document }: { document: DesignDocument }): ReactElement {
  const { goals } = aimsOf(document);
  const add = ({ make }: GoalKind): void => {
    const { solution } = useRun.getState();
    const modes = solution?.result.modes ?? [];
    const selected = modes.find(({ id }) => id === useModes.getState().selectedId);
    const mode = selected ?? (modes.length > 0 ? firstToResonate(modes) : undefined);
    const hz = solution
      ? useCursor.getState().frequencyHz
      : (useDesign.getState().design?.band?.fromHz ?? 1e9);
    changeAims('Add a goal', { goals: [...goals, make(hz, mode?.label ?? 'J1')] });
  };
  const actions = Object.values(GOAL_KINDS).map((kind) => {
    const isOffered = document.ports.length >= kind.leastPorts;
    const lack = kind.leastPorts > 1 ? 'two ports' : 'a port';
    return isOffered
      ? { label: kind.title, run: () => add(kind) }
      : { label: `${kind.title} (needs ${lack})` };
  });
  return (
    <Group title="Goals">
      {goals.map((goal, index) => (
        <GoalEntry
          key={`${index} ${goal.kind}`}
          goal={goal}
          hasRivals={goals.length > 1}
          onChange={(changed) => changeAims('Change a goal', { goals: goals.with(index, changed) })}
          onRemove={() => changeAims('Remove a goal', { goals: goals.toSpliced(index, 1) })}
        />
      ))}
      {goals.length < MAX_GOALS && (
        <ActionMenu className="button study-add" groups={[{ actions }]}>
          <Plus aria-hidden /> Add a goal
        </ActionMenu>
      )}
    </Group>
  );
}

/** Why the optimiser cannot start, with the entry at fault called as the panel calls it. */
function hindranceIn(document: DesignDocument): string | undefined {
  const { variables, goals } = aimsOf(document);
  const lacking = [variables.length === 0 && 'a variable', goals.length === 0 && 'a goal'].filter(Boolean);
  if (lacking.length > 0) return `Add ${lacking.join(' and ')}.`;
  const fault = orFault(() => planOf(document));
  if (!(fault instanceof InputError)) return undefined;
  const [, list, index, key] = /^optimise\.(\w+)\[(\d+)\]\.?(min|max)?/.exec(fault.field ?? '') ?? [];
  if (!list) return fault.message;
  const entry =
    list === 'goals' ? GOAL_KINDS[goals[Number(index)].kind].title : variables[Number(index)].parameter;
  return `${entry}${key ? `, ${key}` : ''}: ${plainly(fault).message}.`;
}

export default function OptimisePanel(): ReactElement {
  const document = useDesign((state) => state.document);
  const problem = useDesign((state) => state.problem);
  const isRunning = useOptimiser((state) => state.isRunning);
  const hindrance = useMemo(
    () => (problem ? `Mend the design first: ${problem.message}` : hindranceIn(document)),
    [document, problem],
  );
  if (document.parts.length === 0) return <p>Draw some metal first.</p>;
  const { variables, evaluations = usualBudget(variables.length) } = aimsOf(document);
  return (
    <>
      <Variables document={document} />
      <Goals document={document} />
      <CheckedField
        label="Most solves"
        text={String(evaluations)}
        onCommit={(text) =>
          changeAims('Change the optimiser’s budget', { evaluations: readCount(text, 1, MAX_EVALUATIONS) })
        }
      />
      <RunButton
        label="Optimise"
        isRunning={isRunning}
        canStart={!hindrance}
        onStart={startOptimiser}
        onStop={stopOptimiser}
      >
        {hindrance}
      </RunButton>
    </>
  );
}
