import { axeViolations, clippedParts, expect, test } from '../studio.ts';
import { Student } from './course-student.ts';

test('a wrong prediction is judged on the state it asks about, and progress is kept', async ({
  studio,
  page,
  context,
}) => {
  const student = new Student(studio);
  const link = (name: string | RegExp) => page.getByRole('link', { name });
  await page.goto('./?lesson=loop-feeds&step=2');
  await expect(page.getByRole('region', { name: 'Parameters', includeHidden: true })).toHaveAttribute(
    'inert',
  );
  await studio.button('Commit').click();
  await expect(page.getByRole('alert')).toHaveText('Choose an answer first.');
  await student.option('J3').getByRole('checkbox').press('Space');
  await studio.button('Commit').press('Enter');

  // Another angle is no answer, and one that is left before it is solved still is.
  await studio.type('Feed position', '90');
  await studio.solved();
  await expect(student.outcome).toBeHidden();
  await studio.type('Feed position', '45');
  await studio.type('Feed position', '0');
  await expect(student.outcome).toContainText('The solver finds otherwise');
  await expect(student.outcome).toContainText('The panels now show another set-up');
  // cos² 45° of the first resonance, and a null of cos 2φ.
  expect([await student.reading('J1'), await student.reading('J3')]).toEqual([
    expect.closeTo(0.5, 1),
    expect.closeTo(0, 4),
  ]);
  await expect(student.option('J3')).toHaveAttribute('data-right', 'false');
  await expect(student.option('J4')).toHaveAttribute('data-right', 'true');
  await studio.button('Go back to it').click();
  await expect(studio.field('Feed position')).toHaveValue('45');
  await studio.solved();
  expect([await axeViolations(page), await clippedParts(page)]).toEqual([[], []]);

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await studio.button('Copy the link to this step').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await studio.button('Open in the editor').click();
  await studio.saved();
  await expect(studio.field('Feed position')).toHaveValue('45');

  await page.goto('./?lesson=no-such-lesson');
  await expect(page.getByRole('alert')).toContainText('There is no lesson “no-such-lesson”');
  await expect(page.getByText('1 of 6 done')).toBeVisible();
  await expect(link('Continue: Feeding the loop, step 2')).toBeVisible();
  await studio.button('Dark theme').click();
  expect(await axeViolations(page)).toEqual([]);
  await studio.button('Reset progress').click();
  await expect(link('Start the course')).toBeVisible();
  await studio.button('Undo').click();
  await expect(page.getByText('1 of 6 done')).toBeVisible();
});

test('the course works on a tablet whose storage is blocked @slow', async ({ studio, page }) => {
  const student = new Student(studio);
  await page.setViewportSize({ width: 768, height: 1024 });
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    }),
  );
  await page.goto('./?lesson=slot-mode');
  await student.text.getByRole('textbox').fill('high');
  await studio.button('Commit').click();
  await expect(page.getByRole('alert')).toHaveText('Type a number, in GHz.');
  await expect(studio.plots).toBeHidden();
  await student.predict(3.5);
  await expect(student.outcome).toHaveAttribute('data-right', 'false');
  await expect(studio.plots).toBeVisible();
  await studio.button('Start this step again').click();
  await expect(studio.plots).toBeHidden();

  await page.getByRole('link', { name: 'Next', exact: true }).click();
  await studio.button('Show me').click();
  await expect(student.outcome).toContainText('Here is one way');
  await expect(page.getByRole('link', { name: /\(done\)$/ })).toHaveCount(2);
  expect([await axeViolations(page), await clippedParts(page)]).toEqual([[], []]);
});

test('a lesson is presented, with each answer computed on demand @slow', async ({ studio, page }) => {
  const caption = page.locator('.slide-caption');
  const reading = async (name: string) =>
    Number(await caption.locator(`[data-name="${name}"][data-value]`).getAttribute('data-value'));
  // Straight to an answer, whose text also needs the set-up that was never on show.
  await page.goto('./?present=loop-loads&step=2');
  await expect(caption).toContainText('J2, J3.');
  expect([await reading('start.J2'), await reading('J2')]).toEqual([
    expect.closeTo(438e6, -7),
    expect.closeTo(251e6, -7),
  ]);
  await page.keyboard.press('PageDown');
  await expect(caption).toContainText('What happens to the');
  await studio.button('Reveal the answer').click();
  await expect(caption).toContainText('It more than doubles.');
  await expect(studio.field('Load reactance')).toHaveValue('1000');
  expect([await axeViolations(page), await clippedParts(page)]).toEqual([[], []]);

  await page.goto('./?present=design&step=8');
  expect((await reading('load')) / 450).toBeCloseTo(1, 1);
});
