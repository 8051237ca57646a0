import { describe, expect, it, onTestFinished } from 'vitest';
import { findExample } from '../../src/examples/index.ts';
import { dismissWarning, showProblems, useProblems } from '../../src/ui/design/problems-store.ts';
import { select, useSelection } from '../../src/ui/design/selection-store.ts';
import { openExample, typeInField, undo } from '../../src/ui/session/design-store.ts';
import { isOpening, onDesign } from '../../src/ui/session/session.ts';

const [plate, dipole] = ['plate-60x40', 'dipole'].map((id) => findExample(id)!);
const edit = () => typeInField({ key: 'parameter length', text: '70' });

/** Listens in the reverse of the phases' order. */
function record() {
  const heard = [];
  for (const event of ['edited', 'opened', 'reset', 'leaving'] as const)
    onTestFinished(onDesign(event, (now, before) => heard.push([event, before.example.id, now.example.id])));
  return heard;
}

describe('the session', () => {
  it('runs leaving, reset and opened in turn, whoever listened first', () => {
    openExample(plate);
    const heard = record();
    openExample(dipole);
    expect(heard).toEqual(['leaving', 'reset', 'opened'].map((phase) => [phase, plate.id, dipole.id]));
  });

  it('tells edits and undo from opening the same design again', () => {
    openExample(plate);
    const heard = record();
    edit();
    undo();
    openExample(plate);
    expect(heard.map(([event]) => event)).toEqual(['edited', 'edited', 'leaving', 'reset', 'opened']);
  });

  it('shows the old selection on leaving, and none once opened', () => {
    openExample(plate);
    select(['parts[0]']);
    const seen = [];
    for (const event of ['opened', 'leaving'] as const)
      onTestFinished(onDesign(event, () => seen.push(useSelection.getState().paths)));
    openExample(dipole);
    expect(seen).toEqual([['parts[0]'], []]);
  });

  it('keeps a warning dismissed through edits, but not for the next design', () => {
    const warning = { severity: 'warning', paths: [], message: 'A thin gap' } as const;
    const shown = () => (showProblems([warning]), useProblems.getState());
    openExample(plate);
    dismissWarning(warning);
    edit();
    expect(shown()).toEqual([]);
    openExample(dipole);
    expect(shown()).toEqual([warning]);
  });

  it('is opening until the code that opened the design has finished', async () => {
    openExample(plate);
    expect(isOpening()).toBe(true);
    await Promise.resolve();
    edit();
    expect(isOpening()).toBe(false);
  });
});
