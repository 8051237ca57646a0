import { blankDesign } from '../../design/blank.ts';
import { examples, findExample } from '../../examples/index.ts';
import { showStage } from '../app/layout-store.ts';
import { screenOf, useRoute } from '../app/route.ts';
import { openDesign, openExample } from '../design/design-store.ts';

export function startKeeping(): void {
  const { query } = useRoute.getState();
  if (screenOf(query) !== 'studio') return;
  if (!('new' in query)) return openExample(findExample(query.example ?? '') ?? examples[0]);
  openDesign(blankDesign(), { keeping: 'once edited' });
  showStage('draw');
}
