import { boxOf, expect, test } from './studio.ts';

test('everything follows the one cursor', async ({ studio, page }) => {
  await studio.open();
  const picture = (): Promise<string> =>
    studio
      .choice('J1')
      .locator('canvas')
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const atResonance = await picture();
  await expect(studio.plots.locator('.js-line').first()).toBeAttached();
  const figure = await studio.figure.innerHTML();

  await studio.type('Frequency', '1');
  await expect(studio.caption).toHaveText('J1 at 1.000 GHz');
  expect(await studio.angleDeg('J1')).toBeCloseTo(264.1, 0);
  await expect.poll(picture).not.toBe(atResonance);

  await page.getByRole('slider', { name: 'Frequency slider' }).press('End');
  await expect(studio.caption).toHaveText('J1 at 10.00 GHz');

  const plot = await boxOf(studio.figure);
  await page.mouse.move(plot.x + 0.9 * plot.width, plot.y + 0.5 * plot.height);
  await page.mouse.down();
  await page.mouse.move(plot.x + 0.5 * plot.width, plot.y + 0.5 * plot.height, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => studio.cursorGHz()).toBeCloseTo(5.2, 0);
  expect(await studio.figure.innerHTML()).toBe(figure);

  await studio.type('Frequency', '50');
  await expect(studio.field('Frequency')).toHaveAccessibleDescription(/Outside the band/);

  await studio.resonanceLink('J2').click();
  await expect(studio.caption).toHaveText(`J2 at ${await studio.resonanceLink('J2').innerText()}`);
  await expect(studio.choice('J2')).toBeChecked();
  expect(await studio.angleDeg('J2')).toBe(180);

  const marker = await boxOf(studio.plots.locator('.point').last());
  await page.mouse.click(marker.x + marker.width / 2, marker.y + marker.height / 2);
  await expect(studio.caption).toHaveText(/^J1 at 2\.\d+ GHz$/);
  expect(await studio.angleDeg('J1')).toBe(180);
});

test('names, hiding, pins and swaps survive an edit', async ({ studio, page }) => {
  await studio.open();
  const name = '<b>Long</b>';
  const [second, fourth] = [await studio.resonanceGHz('J2'), await studio.resonanceGHz('J4')];

  await studio.chooseAction('J1', 'Rename');
  await studio.type('New name for J1', name);
  await studio.button('Hide J3').click();
  await studio.chooseAction('J2', 'Swap');
  await page.getByRole('menuitem', { name: 'J4', exact: true }).click();
  await studio.type('Length', '61');
  await studio.solved();

  await expect(studio.caption).toContainText(name);
  await expect(studio.figure).toContainText(name);
  expect(await studio.resonanceGHz(name)).toBeCloseTo(2.26, 1);
  await expect(studio.choice('J3')).toHaveCount(0);
  expect((await studio.resonanceGHz('J2')) / fourth).toBeCloseTo(1, 1);
  expect((await studio.resonanceGHz('J4')) / second).toBeCloseTo(1, 1);

  const [dropped, pinned] = (await studio.table.locator('.row-selector').allInnerTexts()).slice(-2);
  await studio.chooseAction(pinned, 'Pin');
  await studio.type('Modes', '2');
  await studio.solved();
  await expect(studio.row(pinned).getByRole('img', { name: 'Pinned' })).toBeVisible();
  await expect(studio.row(dropped)).toHaveCount(0);
});
