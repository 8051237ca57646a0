import { beforeEach, describe, expect, it } from 'vitest';
import { withParameter } from '../../../src/design/parameters.ts';
import { findExample } from '../../../src/examples/index.ts';
import {
  cancelDrag,
  changeDesign,
  dragField,
  endDrag,
  openExample,
  redo,
  typeInField,
  undo,
  useDesign,
} from '../../../src/ui/session/design-store.ts';

const example = findExample('plate-60x40')!;
const key = 'parameter length';
const length = () => Number.parseFloat(String(useDesign.getState().document.parameters[0].value));
const steps = () => useDesign.getState().history.past.length;

beforeEach(() => openExample(example));

describe('undo and redo', () => {
  it('count a whole drag as one step', () => {
    for (const text of ['61', '62', '63']) dragField({ key, text });
    endDrag();
    dragField({ key, text: '70' });
    endDrag();
    const lengths = [undo, undo, undo, redo, redo, redo].map((move) => (move(), length()));
    expect(lengths).toEqual([63, 60, 60, 63, 70, 70]);
  });

  it('leave no step for a cancelled drag, refused text or a change of nothing', () => {
    dragField({ key, text: '90' });
    cancelDrag();
    typeInField({ key, text: '3 GHz' });
    changeDesign('Nothing', (document) => document);
    expect([length(), steps()]).toEqual([60, 0]);
  });

  it('drop the undone steps at a new edit', () => {
    typeInField({ key, text: '70' });
    undo();
    typeInField({ key, text: '80' });
    redo();
    expect([length(), steps()]).toEqual([80, 1]);
  });

  it('keep a faulty document beside the last good design, and lead back out of it', () => {
    const { design } = useDesign.getState();
    changeDesign('Break', (document) => withParameter(document, 'length', '2*length'));
    expect(useDesign.getState().problem?.message).toContain('length');
    expect(useDesign.getState().design).toBe(design);
    undo();
    expect(useDesign.getState().problem).toBeNull();
  });
});
