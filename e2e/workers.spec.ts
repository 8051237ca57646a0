import { expect, test } from './studio.ts';

test('a worker that vanishes in a run gives a message, and the design solves again', async ({
  studio,
  page,
}) => {
  await studio.open('plate-85x40');
  const worker = page.workers().find((each) => each.url().includes('compute'))!;
  await worker.evaluate(() => addEventListener('message', () => close(), { capture: true }));
  await studio.type('Length', '60');
  await expect(page.getByText(/A solver worker/)).toBeVisible();
  await expect(studio.field('Length')).toHaveValue('60');

  await studio.button('Try again').click();
  await studio.solved();
  expect(await studio.resonanceGHz('J1')).toBeCloseTo(2.3, 1);
});
