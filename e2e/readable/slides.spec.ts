import { PANELS, type PanelId } from '../../src/design/scene.ts';
import type { ViewDocument } from '../../src/design/view.ts';
import { findExample } from '../../src/examples/index.ts';
import { storedSequence } from '../../src/formats/lecture/sequence.ts';
import { packLink } from '../../src/formats/link/link.ts';
import { boxOf, expect, test, type Studio } from '../studio.ts';
import { expectReadable, PICTURES } from './least-sizes.ts';

const CAPTION =
  'Four feeds in quadrature excite two modes.\nTheir fields add to a circular wave.\nIt is right-handed upward.\nIt is left-handed downward.';

const CHOICES: PanelId[][] = Array.from({ length: 2 ** PANELS.length - 1 }, (_, index) =>
  PANELS.filter((_panel, bit) => (index + 1) & (1 << bit)),
);

/** Each slide has two sliders and a caption of four lines. */
async function present({ page }: Studio, choices: readonly PanelId[][], view: ViewDocument): Promise<void> {
  const { document } = findExample('dipole')!;
  const sliders = document.parameters.slice(0, 2).map(({ name }) => name);
  const slides = choices.map((panels) => ({
    caption: CAPTION,
    scene: { kind: 'studio', document, view, panels, sliders } as const,
  }));
  await page.goto(`./?present#lecture=${await packLink(storedSequence({ title: 'Sizes', slides }))}`);
  for (const [index, panels] of choices.entries()) {
    if (index > 0) await page.getByRole('button', { name: 'Next', exact: true }).click();
    await expect(page.locator('.slide-steps')).toContainText(`${index + 1} / `);
    await expect(page.getByRole('slider', { name: /slider$/ })).toHaveCount(
      panels.includes('cursor') ? 3 : 2,
    );
    const cuts = view.subject === 'cuts' && panels.includes('body') ? ['.polar-plot .main-svg'] : [];
    await expectReadable(page, `${view.subject} ${panels.join(' ')}`, [
      ...panels.map((panel) => PICTURES[panel]),
      ...cuts,
    ]);
    // The last screen is the projector's, where nobody can scroll.
    expect
      .soft(
        await page.locator('.scene-view').evaluate((view) => view.scrollHeight - view.clientHeight),
        panels.join(),
      )
      .toBe(0);
  }
}

test('the fullest slides can be read on a phone and a projector', async ({ studio }) => {
  await present(studio, [[...PANELS], ['body', 'plots', 'cursor']], { subject: 'cuts' });
});

for (const subject of ['current', 'pattern', 'cuts', 'near field'] as const) {
  test(`every choice of panels with the ${subject} can be read @slow`, async ({ studio }) => {
    await present(
      studio,
      subject === 'current' ? CHOICES : CHOICES.filter((panels) => panels.includes('body')),
      { subject },
    );
  });
}

test('the studio can be read on a phone, with every plot stacked or round', async ({ studio, page }) => {
  await studio.open('dipole');
  await expectReadable(page, 'studio', Object.values(PICTURES));
  await studio.choosePlot('Smith chart');
  await studio.choice('Cuts').click();
  await expectReadable(page, 'studio round', ['.smith .main-svg', '.polar-plot .main-svg']);
  await studio.choosePlot('Eigenvalues');
  await studio.choice('All').click();
  await expectReadable(page, 'studio stacked', ['.plot-panel .xy3']);
});

test('Improve shows a bandwidth of over 100 % whole', async ({ studio, page }) => {
  await studio.open('plate-60x40');
  await studio.choice('Improve').click();
  const bandwidth = studio.table.getByText('> 360 %');
  await expectReadable(page, 'improve', ['.tool-picture']);
  await bandwidth.scrollIntoViewIfNeeded();
  const [cell, actions] = await Promise.all(
    [bandwidth, studio.table.locator('.row-actions').first()].map(boxOf),
  );
  expect(cell.x + cell.width).toBeLessThanOrEqual(actions.x);
  expect(await bandwidth.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});
