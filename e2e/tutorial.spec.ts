/** Follows docs/tutorial.md step by step. With TUTORIAL_PICTURES=1 it also retakes the tutorial's pictures. */
import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { test } from './editor/drawing.ts';
import { boxOf, expect } from './studio.ts';

const tutorial = readFileSync('docs/tutorial.md', 'utf8').replace(/\s+/g, ' ');

/** The tutorial has this phrase, and the screen shows each figure that it marks with braces. */
async function expectQuoted(place: Locator, phrase: string): Promise<void> {
  expect(tutorial).toContain(phrase.replace(/[{}]/g, ''));
  for (const [, figure] of phrase.matchAll(/\{(.*?)\}/g)) {
    const pattern = figure.replace(/[.+]/g, '\\$&').replaceAll(' ', '\\s');
    await expect(place).toContainText(new RegExp(`(?<![\\d.])${pattern}(?!\\d)`), { useInnerText: true });
  }
}

/** Takes the box that runs from the top left of `first` to the bottom right of `last`. */
async function picture(name: string, first: Locator, last = first): Promise<void> {
  const path = `images/tutorial-${name}.png`;
  expect(tutorial).toContain(`(${path})`);
  if (!process.env.TUTORIAL_PICTURES) return;
  // Thumbnails and the 3D view are painted after the figures that the test waits for.
  await first.page().waitForTimeout(3000);
  const [{ x, y }, end] = [await boxOf(first), await boxOf(last)];
  const clip = { x, y, width: end.x + end.width - x, height: end.y + end.height - y };
  await first.page().screenshot({ path: `docs/${path}`, clip });
}

test.use({ viewport: { width: 1440, height: 860 } });

test('the tutorial leads from an empty page to a matched antenna, with the figures that it quotes', async ({
  drawing,
  studio,
  page,
}) => {
  const region = (name: string) => page.getByRole('region', { name, exact: true });
  const thumbnail = (name: string) => region('Mode thumbnails').getByRole('radio', { name, exact: true });
  const settled = (name: string) =>
    expect(page.getByRole('group', { name, exact: true })).toHaveAttribute('aria-busy', 'false');

  await test.step('Draw a plate', async () => {
    await drawing.open();
    await drawing.enter('100', '40');
    await drawing.solved();
    const [from, to] = [await studio.field('From').inputValue(), await studio.field('To').inputValue()];
    expect(tutorial).toContain(`from ${from} to ${to}`.replace(/\s/g, ' '));
  });

  await test.step('Read its modes', async () => {
    await studio.choice('Analyse').click();
    await expectQuoted(studio.row('J1'), 'J1 resonates at {1.312 GHz}');
    await expectQuoted(studio.row('J4'), 'J4 at {2.942 GHz}');
    await expectQuoted(studio.row('J1'), 'J1 has a significance of {1.000}');
    await expectQuoted(studio.row('J2'), 'an angle of {262.4°} and a significance of {0.133}');
    await expectQuoted(studio.row('J3'), 'J3 is inductive, at {94.2°}');
    await expectQuoted(studio.row('J1'), 'Its Q is only {1.6}');
    await picture('currents', thumbnail('J1'), thumbnail('J5'));
    await picture('angles', studio.plots, studio.row('J4'));
  });

  await test.step('Feed the mode that you want', async () => {
    await studio.choice('Improve').click();
    await expect(page.getByRole('checkbox', { name: 'Want J1', exact: true })).toBeChecked();
    await studio.type('From', '1.25');
    await studio.type('To', '1.35');
    await settled('Proposals');
    const oneFeed = page.getByRole('radio', { name: /^1 feed/ });
    await oneFeed.click();
    await expectQuoted(oneFeed, 'predicts that {94.1 %}');
    await expect(page.getByRole('list', { name: 'Proposed feeds' })).toHaveText(
      /Notch in Plate at \(0, −?20, 0\)/,
    );
    await picture('feed-map', region('Feed map'));

    await studio.button('Place 1 feed').click();
    await settled('Confirmation');
    await studio.type('Frequency', '1.3');
    await expectQuoted(thumbnail('J1'), 'J1 has {94.2 %}');
    await expectQuoted(thumbnail('J3'), 'J3 has {5.2 %}');
    await expectQuoted(thumbnail('J2'), 'its share is {0 %}');
    await picture('shares', thumbnail('Total'), thumbnail('J4'));

    await studio.type('Frequency', '2.942');
    await expect.poll(() => studio.angleDeg('J4')).toBeCloseTo(180, 0);
    await expectQuoted(thumbnail('J4'), 'its share is still {0 %}');
  });

  await test.step('Match it', async () => {
    await studio.button('Match it next').click();
    await studio.type('Match at', '1.3');
    await settled('Proposals');
    await expectQuoted(region('Design tools'), 'impedance is {8.7 + j78.9 Ω}');
    await expectQuoted(region('Matching'), '|Γ| is {−0.9 dB}');
    await expect(page.getByRole('img', { name: 'shunt 5.34 pF, then series 2.04 pF' })).toBeVisible();
    expect(tutorial).toContain('5.34 pF across the source and 2.04 pF in series');
    await picture('section', region('Matching'));

    await studio.button('Place the section').click();
    await settled('Confirmation');
    await page.getByRole('tab', { name: 'Ports' }).click();
    const input = page.getByRole('listitem', { name: 'Network input' });
    await expectQuoted(input, 'from {1.246 GHz to 1.351 GHz}, a bandwidth of {8.1 %}');
    await picture('matched', studio.plots, input);
  });
});
