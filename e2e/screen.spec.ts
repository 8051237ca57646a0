import { axeViolations, clippedParts, expect, test } from './studio.ts';

test('fits 1280 × 720 and passes axe in both themes', async ({ studio, page }) => {
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await studio.open();
  await expect(page.getByRole('img', { name: 'Directions of x, y and z' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await clippedParts(page)).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);

  await studio.button('Light theme').click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await page.keyboard.press('Escape');
  expect(await axeViolations(page)).toEqual([]);

  await page.setViewportSize({ width: 768, height: 1024 });
  await studio.type('Frequency', '5');
  await expect(studio.caption).toHaveText('J1 at 5.000 GHz');
  expect(await clippedParts(page)).toEqual([]);
});

test('the sphere shows degenerate sets, its cavity resonance and a dipole’s pattern @slow', async ({
  studio,
  page,
}) => {
  await studio.open('sphere');
  await expect(studio.row('TM01')).toContainText('= TM11e, TM11o');
  await expect(studio.plots).toContainText('internal resonance');
  expect(await clippedParts(page)).toEqual([]);

  await studio.choice('Pattern').click();
  await expect(page.getByRole('figure', { name: 'Directivity (dBi)' })).toContainText(/1\.[78]$/);
});

test('the 3D view changes with its options and turns by keyboard @slow', async ({ studio, page }) => {
  await studio.open('plate-85x40');
  const view = page.getByRole('application', { name: '3D view' });
  const axes = view.getByRole('img');
  const faceOn = await axes.innerHTML();
  const seen = new Set<string>();
  const expectNewPicture = async (): Promise<void> => {
    const before = seen.size;
    await expect
      .poll(async () => seen.add((await view.screenshot()).toString('base64')).size)
      .toBeGreaterThan(before);
  };

  await expectNewPicture();
  await studio.button('Mesh').click();
  await expectNewPicture();
  await studio.choice('Charge').click();
  await expect(page.getByRole('figure', { name: /^Charge \(.C\/m²\)$/ })).toBeVisible();

  await view.press('ArrowUp');
  await expect.poll(() => axes.innerHTML()).not.toBe(faceOn);
  await studio.button('Reset the view').click();
  await expect.poll(() => axes.innerHTML()).toBe(faceOn);
});

test('without WebGL the rest still works', async ({ studio, page }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = new Proxy(
      Reflect.get(HTMLCanvasElement.prototype, 'getContext'),
      {
        apply: (getContext, canvas, args: string[]): unknown =>
          args[0].startsWith('webgl') ? null : Reflect.apply(getContext, canvas, args),
      },
    );
  });
  await studio.open('plate-85x40');
  await expect(page.getByText('The 3D view needs WebGL 2')).toBeVisible();
  await studio.choice('All').click();
  const titles = studio.figure.locator('text[class$=title]');
  await expect(titles).toHaveText(['Frequency (GHz)', 'Angle α (°)', 'Significance', 'Eigenvalue λ']);
  await studio.choice('J2').click();
  await expect(studio.caption).toContainText('J2');
});
