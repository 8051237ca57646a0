import { beforeEach, describe, expect, it } from 'vitest';
import { findExample } from '../../../src/examples/index.ts';
import { listResult, noModes, renameMode, toggleHidden, useModes } from '../../../src/ui/modes/mode-store.ts';
import { addOverlay, removeOverlay, useOverlays } from '../../../src/ui/plots/overlay-store.ts';
import { useRun } from '../../../src/ui/run/run-store.ts';
import { openExample, redo, typeInField, undo, useDesign } from '../../../src/ui/session/design-store.ts';
import { modeWith, resultWith } from '../builders.ts';

const key = 'parameter length';
const length = () => Number.parseFloat(String(useDesign.getState().document.parameters[0].value));

beforeEach(() => openExample(findExample('plate-60x40')!));

describe('steps outside the document', () => {
  it('take choices of modes in turn with edits, and leave the solved design alone for them', () => {
    const result = resultWith([modeWith(1, [-1, 0, 1])]);
    useRun.setState({ solution: { result, design: useDesign.getState().design } as never });
    useModes.setState(noModes);
    listResult(result);
    renameMode(1, 'Chassis');
    renameMode(1, 'Chassis ');
    typeInField({ key, text: '70' });
    toggleHidden(1);
    const { design } = useDesign.getState();
    undo();
    expect(useDesign.getState().design).toBe(design);
    const states = [undo, undo, redo, redo, redo].map((move) => {
      move();
      const [{ name, isHidden }] = useModes.getState().modes;
      return [name, length(), isHidden];
    });
    expect(states).toEqual([
      ['Chassis', 60, false],
      [result.modes[0].label, 60, false],
      ['Chassis', 60, false],
      ['Chassis', 70, false],
      ['Chassis', 70, true],
    ]);
  });

  it('bring back a removed comparison, beside those added since', () => {
    const names = () =>
      useOverlays
        .getState()
        .overlays.map(({ name }) => name)
        .toSorted();
    addOverlay('A', { kind: 'measured' } as never);
    removeOverlay(useOverlays.getState().overlays[0].id);
    addOverlay('B', { kind: 'measured' } as never);
    expect([undo, redo].map((move) => (move(), names()))).toEqual([['A', 'B'], ['B']]);
  });
});
