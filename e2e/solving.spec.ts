import { axeViolations, expect, test } from './studio.ts';

test('opens on the plate, and a longer plate resonates lower', async ({ studio, page }) => {
  await studio.open();
  expect(await studio.resonanceGHz('J1')).toBeCloseTo(2.3, 1);
  await expect(page.getByRole('contentinfo')).toContainText(/unknowns.*Mirror planes.*Sweep error/);

  await studio.type('Length', '2*width + 0.5 cm');
  await expect(page.getByText('= 85 mm')).toBeVisible();
  await studio.solved();
  expect(await studio.resonanceGHz('J1')).toBeCloseTo(1.55, 1);
});

test('bad input is explained at its field and loses nothing', async ({ studio, page }) => {
  await studio.open('plate-85x40');
  const before = await studio.resonanceGHz('J1');

  await studio.type('Length', '2*widht');
  await expect(studio.field('Length')).toHaveAccessibleDescription(/widht/);
  await expect(studio.field('Length')).toHaveValue('2*widht');
  await expect(studio.status).toHaveText('Out of date');
  await expect(studio.figure.locator('svg').first()).not.toHaveCSS('opacity', '1');
  await expect(studio.table).toHaveCSS('filter', /grayscale/);
  expect(await axeViolations(page)).toEqual([]);
  expect(await studio.resonanceGHz('J1')).toBe(before);
  await studio.field('Length').press('Escape');
  await expect(studio.field('Length')).toHaveValue('85');
  await expect(studio.figure.locator('svg').first()).toHaveCSS('opacity', '1');

  // This one is well formed, so it is the solver that refuses it.
  await studio.type('To', '4 THz');
  await expect(studio.button('Try again')).toBeVisible();
  await expect(studio.app).toHaveAttribute('data-freshness', 'stale');
  expect(await studio.resonanceGHz('J1')).toBe(before);
  await studio.type('To', '3 GHz');
  await studio.solved();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a dragged slider shows a draft, which is refined on release', async ({ studio, page }) => {
  await studio.open('plate-85x40');
  const unknowns = async (): Promise<number> =>
    Number((await studio.button(/unknowns$/).innerText()).replaceAll(/\D/g, ''));
  const before = await studio.resonanceGHz('J1');

  await studio.hold('Length', 43);
  await expect(studio.status).toHaveText('Draft');
  await expect.poll(() => studio.resonanceGHz('J1')).toBeLessThan(0.9 * before);
  const draftUnknowns = await unknowns();

  await page.mouse.up();
  await studio.solved();
  expect(await unknowns()).toBeGreaterThan(draftUnknowns);
});

test('the mesh check reports how far the results moved @slow', async ({ studio, page }) => {
  await studio.open('plate-85x40');
  await studio.button('Check mesh').click();
  const report = page.getByRole('dialog', { name: 'Mesh check' });
  await expect(report).toContainText(/From [\d,]+ to [\d,]+ unknowns/);
  await expect(report.getByRole('row', { name: /^J1 / })).toContainText(/1\.5\d+ GHz → 1\.5\d+ GHz/);
  await page.keyboard.press('Escape');
  await studio.solved();
});

test('a solver that cannot start gives a message, and a retry keeps the design', async ({
  studio,
  page,
  context,
}) => {
  const workerScripts = /assets\/.*worker.*\.js/;
  await context.route(workerScripts, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'this is not a program' }),
  );
  await page.goto('./?example=plate-85x40');
  await expect(studio.button('Try again')).toBeVisible();
  await studio.type('Length', '60');
  await expect(studio.status).toContainText('Not solved');

  await context.unroute(workerScripts);
  await studio.button('Try again').click();
  await studio.solved();
  expect(await studio.resonanceGHz('J1')).toBeCloseTo(2.3, 1);
});
