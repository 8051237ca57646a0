import type { StudioScene } from '../../design/scene.ts';
import type { Change } from '../../lessons/lesson.ts';
import { moveCursor } from '../run/cursor-store.ts';
import { showScene } from '../scene/show-scene.ts';
import { changeDesign, useDesign } from '../session/design-store.ts';
import { tell } from '../shell/messages.ts';

/** Makes a change for the student. Where the example stays, it is an edit, and what they are looking at stays too. */
export function goTo(scene: StudioScene): void {
  if (useDesign.getState().example?.id !== scene.example) return showScene(scene);
  changeDesign('Follow the lesson', () => scene.document);
  if (scene.view.frequencyHz) moveCursor(scene.view.frequencyHz);
}

/** Call it with the scene on show. */
export function followAdvice({ tool }: StudioScene, { advice }: Change): void {
  if (!tool || !advice) return;
  import('./take-advice.ts').then(
    ({ takeAdvice }) => takeAdvice(tool, advice),
    () => tell({ tone: 'warning', text: 'The design tools could not be loaded. Reload the page.' }),
  );
}
