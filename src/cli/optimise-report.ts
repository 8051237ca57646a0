/** An optimisation as tables or as JSON. */
import type { DesignDocument } from '../design/document.ts';
import type { Optimisation } from '../synthesis/optimise/optimise.ts';
import { boundReached, confirmed, verdictOf } from '../synthesis/optimise/verdict.ts';
import { inResultUnits, valueText } from '../synthesis/study/varied-parameters.ts';
import { numeric, printable, table } from './table.ts';

/** @param design The best design. */
export function optimisationAsJson(state: Optimisation, design: DesignDocument): string {
  const { plan, titles, start, history, ending } = state;
  const [best, finer] = [state.best!, confirmed(state)];
  const { isMet, headline, notes } = verdictOf(state);
  const named = (values: readonly number[]): Record<string, number> => inResultUnits(plan.variables, values);
  const output = {
    name: design.name,
    met: isMet,
    ending,
    evaluations: history.length,
    parameters: named(best.values),
    startParameters: named(start.values),
    atBounds: plan.variables
      .filter((variable, i) => boundReached(variable, best.values[i]))
      .map(({ name }) => name),
    cost: best.cost,
    goals: plan.goals.map(({ kind }, i) => ({
      kind,
      title: titles[i],
      start: start.standings[i].value,
      value: best.standings[i].value,
      met: best.standings[i].isMet,
      finerValue: finer?.standings[i].value ?? null,
      finerMet: finer?.standings[i].isMet ?? null,
    })),
    unknowns: best.unknowns,
    finerUnknowns: finer?.unknowns ?? null,
    notes: [headline, ...notes],
    history: history.map((entry) => ({
      parameters: named(entry.values),
      ...('cost' in entry ? { cost: entry.cost } : { error: entry.problem }),
    })),
    design,
  };
  return `${JSON.stringify(output)}\n`;
}

export function optimisationAsText(state: Optimisation, name: string): string {
  const { plan, titles, start, history } = state;
  const [best, finer] = [state.best!, confirmed(state)];
  const { headline, notes } = verdictOf(state);
  const variables = plan.variables.map((variable, i) => [
    variable.name,
    ...[start.values[i], best.values[i], variable.min, variable.max].map((value) =>
      valueText(variable, value),
    ),
  ]);
  const goals = titles.map((title, i) => {
    const met = [best, finer ?? best].map(({ standings }) => standings[i].isMet);
    const figures = [start, best, finer].map((judged) => judged?.standings[i].text ?? '');
    return [title, ...figures, met[0] === null ? '' : met.every(Boolean) ? 'met' : 'not met'];
  });
  const meshes = `${best.unknowns} unknowns${finer ? `, and ${finer.unknowns} on the finer mesh` : ''}`;
  const lines = [
    `${name}: ${history.length} evaluation${history.length > 1 ? 's' : ''}; ${meshes}`,
    '',
    ...table([{ title: 'Parameter' }, ...numeric('Start', 'Best', 'From', 'To')], variables),
    '',
    ...table([{ title: 'Goal' }, ...numeric('Start', 'Best', 'Finer mesh'), { title: '' }], goals),
    '',
    headline,
    ...notes,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
