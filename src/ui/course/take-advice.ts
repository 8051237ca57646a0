/** Does with a design tool what the student is asked to. It loads with the tools. */
import type { DesignDocument } from '../../design/document.ts';
import type { StudioScene } from '../../design/scene.ts';
import type { Change } from '../../lessons/lesson.ts';
import { changeDesign, useDesign } from '../session/design-store.ts';
import { isCurrent, useAdvice } from '../synthesis/advice-store.ts';
import { openTool } from '../synthesis/tool-store.ts';

type Tool = NonNullable<StudioScene['tool']>;

function firstProposal(tool: Tool): DesignDocument | undefined {
  const { feeds, loads, matching } = useAdvice.getState().advice;
  if (tool === 'feeds') return feeds?.answer?.proposals.at(0)?.placement.document;
  if (tool === 'loads') return loads?.answer?.solutions.at(0)?.document;
  return tool === 'matching' ? matching?.answer?.options.at(0)?.document : undefined;
}

/** It waits for the tool's answer, and gives up if the design is changed meanwhile. */
export function takeAdvice(tool: Tool, choices: NonNullable<Change['advice']>): void {
  const { document } = useDesign.getState();
  openTool(tool, choices);
  const look = (): void => {
    const hasMovedOn = useDesign.getState().document !== document;
    if (!hasMovedOn && !isCurrent(tool, useAdvice.getState().advice[tool])) return;
    for (const stop of stops) stop();
    const proposed = firstProposal(tool);
    if (proposed && !hasMovedOn) changeDesign('Take the tool’s advice', () => proposed);
  };
  const stops = [useAdvice.subscribe(look), useDesign.subscribe(look)];
  look();
}
