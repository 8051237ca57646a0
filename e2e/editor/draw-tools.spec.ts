import { axeViolations, clippedParts, expect } from '../studio.ts';
import { test } from './drawing.ts';

test('shapes are snapped, reshaped, combined and repeated, without WebGL', async ({
  drawing,
  studio,
  page,
}) => {
  await page.addInitScript(() => {
    const getContext = Reflect.get(HTMLCanvasElement.prototype, 'getContext');
    HTMLCanvasElement.prototype.getContext = new Proxy(getContext, {
      apply: (get, canvas, args: string[]): unknown =>
        args[0].startsWith('webgl') ? null : Reflect.apply(get, canvas, args),
    });
  });
  await drawing.open();
  await studio.choice('Draft').click();
  await drawing.canvas.focus();
  await drawing.enter('0');
  await expect(drawing.prompt).toHaveText('Length: must be above zero');
  await page.keyboard.press('Backspace');
  await drawing.enter('1in', '30');
  await drawing.drag([12.7, 0], [20, 0]);
  await expect(drawing.dimensions).toHaveText(['32.7 mm', '30 mm']);

  await drawing.button('Polygon').click();
  await drawing.hover([-12.2, 14.6]);
  await expect(drawing.canvas.getByText('Corner')).toBeVisible();
  for (const corner of [
    [-12.2, 14.6],
    [-40, 0],
    [-12.7, -15],
    [-12.7, 15],
  ] as const)
    await drawing.click(corner);
  await expect(drawing.dimensions.last()).toHaveText('30 mm');
  await drawing.drag([-50, 24], [30, -24]);
  await drawing.button('Add').click();
  await expect(drawing.bodies).toHaveCount(1);

  await drawing.button('Ellipse').click();

  await drawing.drag([10, -8], [12, -8]);
  await expect(drawing.dimensions).toHaveText('R 2 mm');
  await expect(page.getByRole('treeitem', { name: /^Hole/ })).toBeVisible();
  await drawing.button('Repeat').click();
  await drawing.enter('3', '', '0', '8');
  await page.keyboard.press('ArrowLeft');
  await drawing.click([8, 8]);
  await expect(drawing.dimensions).toHaveText('R 2 mm');

  await drawing.button('Show the mesh').click();
  await expect(drawing.canvas.locator('.draw-mesh')).toBeVisible();
  expect((await drawing.modalResonancesGHz()).length).toBeGreaterThan(0);
});

test('a problem shows on the drawing with its mend', async ({ drawing, page }) => {
  await drawing.open();
  await page.keyboard.press('g');
  for (const corner of [
    [-20, -14],
    [20, 14],
    [20, -14],
    [-20, 14],
  ] as const)
    await drawing.click(corner);
  await page.keyboard.press('Enter');
  const card = drawing.panel.locator('.draw-problem');
  await expect(card).toContainText('crosses itself');
  await expect(drawing.canvas.locator('.draw-problem-mark')).toBeVisible();
  await card.getByRole('button').click();
  await expect(card).toBeHidden();
});

test('axe finds nothing in the tools or the sheet of shortcuts, in either theme @slow', async ({
  drawing,
  studio,
  page,
}) => {
  await drawing.open();
  expect(await axeViolations(page)).toEqual([]);
  await studio.button('Dark theme').click();
  await drawing.button('Apply').click();
  await drawing.button('Fold').click();
  await drawing.solved();
  expect(await axeViolations(page)).toEqual([]);
  expect((await clippedParts(page)).filter((part) => part.includes('draw'))).toEqual([]);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toContainText('Ctrl+S');
  expect(await axeViolations(page)).toEqual([]);
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true });

  test('a finger draws a fed slot, and two fingers zoom', async ({ drawing, page, context }) => {
    const session = await context.newCDPSession(page);
    const swipe = async (...fingers: [number, number][][]) => {
      const touch = (type: 'touchStart' | 'touchMove', end: number) =>
        session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: fingers.map((ends, id) => ({ id, x: ends[end][0], y: ends[end][1] })),
        });
      await touch('touchStart', 0);
      await touch('touchMove', 1);
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    const stroke = (...places: [number, number][]) =>
      Promise.all(places.map((place) => drawing.pixelOf(place)));
    await drawing.open();
    await swipe(await stroke([-30, -20], [30, 20]));
    await drawing.button('Cut a slot').tap();
    await swipe(await stroke([-20, 0], [20, 0]));
    await drawing.button('Add a port').tap();
    await page.touchscreen.tap(...(await drawing.pixelOf([12, 2])));
    await drawing.expectSiteAt([12, 0]);

    const [before] = await drawing.pixelOf([10, 0]);
    await swipe(await stroke([-10, 0], [-20, 0]), await stroke([10, 0], [20, 0]));
    await expect.poll(async () => (await drawing.pixelOf([5, 0]))[0]).toBeCloseTo(before, -1);
    await expect(drawing.bodies).toHaveCount(1);
    for (const button of await drawing.panel.getByRole('button').all()) {
      const box = await button.boundingBox();
      expect(Math.min(box!.width, box!.height)).toBeGreaterThanOrEqual(40);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(768);
  });
});
