/** The drawing as its user sees it. Places are in millimetres. */
import type { Locator, Page } from '@playwright/test';
import { parseFrequency } from '../../src/design/units.ts';
import { Projection, type Camera } from '../../src/ui/design/drawing/camera.ts';
import { boxOf, expect, test as base, type Studio } from '../studio.ts';

type Place = readonly [x: number, y: number, z?: number];

export class Drawing {
  readonly panel: Locator;
  readonly canvas: Locator;
  readonly prompt: Locator;
  readonly bodies: Locator;
  readonly sites: Locator;
  readonly dimensions: Locator;
  private readonly page: Page;

  constructor(private readonly studio: Studio) {
    this.page = studio.page;
    this.panel = this.page.getByRole('region', { name: 'Drawing' });
    this.canvas = this.panel.getByRole('application', { name: 'Canvas' });
    this.prompt = this.panel.locator('#draw-prompt');
    this.bodies = this.canvas.locator('.draw-body');
    this.sites = this.canvas.locator('.draw-site');
    this.dimensions = this.canvas.locator('.draw-dimension');
  }

  async open(): Promise<void> {
    await this.page.goto('./?new');
    await expect(this.panel.getByRole('heading', { name: 'Drag here to draw a metal plate' })).toBeVisible();
  }

  button(name: string): Locator {
    return this.panel.getByRole('button', { name, exact: true });
  }

  async pixelOf([x, y, z = 0]: Place): Promise<[number, number]> {
    const camera = JSON.parse((await this.canvas.getAttribute('data-camera')) ?? '') as Camera;
    const box = await boxOf(this.canvas.locator('svg'));
    const [left, top] = new Projection(camera, [box.width, box.height]).at([x / 1000, y / 1000, z / 1000]);
    return [box.x + left, box.y + top];
  }

  async hover(place: Place): Promise<void> {
    await this.page.mouse.move(...(await this.pixelOf(place)));
  }

  async click(place: Place): Promise<void> {
    await this.page.mouse.click(...(await this.pixelOf(place)));
  }

  async drag(from: Place, to: Place): Promise<void> {
    await this.hover(from);
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.pixelOf(to)), { steps: 2 });
    await this.page.mouse.up();
  }

  /** Types each value, with Tab between them and Enter after the last. */
  async enter(...values: string[]): Promise<void> {
    await this.page.keyboard.type(values[0]);
    for (const value of values.slice(1)) {
      await this.page.keyboard.press('Tab');
      await this.page.keyboard.type(value);
    }
    await this.page.keyboard.press('Enter');
  }

  /** Whether the first port or load is drawn at this place. */
  async expectSiteAt(place: Place): Promise<void> {
    const offset = async () => {
      const [{ x, y, width, height }, [left, top]] = [
        await boxOf(this.sites.locator('rect').first()),
        await this.pixelOf(place),
      ];
      return Math.hypot(x + width / 2 - left, y + height / 2 - top);
    };
    await expect.poll(offset).toBeLessThan(1.5);
  }

  async solved(): Promise<void> {
    await expect(this.studio.app).toHaveAttribute('data-freshness', 'current');
    await expect(this.studio.status).toContainText('Solved in');
  }

  /** Of all the modes, the lowest first. */
  async modalResonancesGHz(): Promise<number[]> {
    await this.solved();
    await this.page.getByRole('tab', { name: 'Modes' }).click();
    const texts = await this.studio.table.getByRole('button', { name: /^[\d.]+ .Hz$/ }).allInnerTexts();
    return texts.map((text) => parseFrequency(text) / 1e9).sort((a, b) => a - b);
  }

  async portAt(frequency: string): Promise<{ resistance: number; reactance: number; decibels: number }> {
    await this.solved();
    await this.page.getByRole('tab', { name: 'Ports' }).click();
    await this.studio.type('Frequency', frequency);
    const text = await this.page.getByRole('tabpanel').getByRole('listitem', { name: 'Port 1' }).innerText();
    const numberBefore = (rest: RegExp) =>
      Number(new RegExp(`([−\\d.]+)${rest.source}`).exec(text)?.[1].replace('−', '-'));
    const [, sign, size] = /([+−])\sj([\d.]+)/.exec(text) ?? [];
    const reactance = Number(size) * (sign === '+' ? 1 : -1);
    return { resistance: numberBefore(/\s[+−]\sj/), reactance, decibels: numberBefore(/\sdB/) };
  }

  /** Undoes to the empty page and redoes, reloads, and follows the link; `check` must hold after each. */
  async expectKept(steps: number, check: () => Promise<void>): Promise<void> {
    const [bodies, sites] = [await this.bodies.count(), await this.sites.count()];
    const expectAll = async () => {
      await expect(this.bodies).toHaveCount(bodies);
      await expect(this.sites).toHaveCount(sites);
      await check();
    };
    await this.canvas.focus();
    for (let step = 0; step < steps; step++) {
      await expect(this.bodies).not.toHaveCount(0);
      await this.page.keyboard.press('Control+z');
    }
    await expect(this.bodies).toHaveCount(0);
    for (let step = 0; step < steps; step++) await this.page.keyboard.press('Control+y');
    await expectAll();

    await this.canvas.press('-');
    const seen = await this.pixelOf([10, 10, 10]);
    const expectSameView = async () =>
      expect(await this.pixelOf([10, 10, 10])).toEqual(seen.map((pixels) => expect.closeTo(pixels)));
    await this.studio.saved();
    await this.page.reload();
    await expectAll();
    await expectSameView();

    const link = await this.studio.copyLink();
    await this.open();
    await this.page.goto(link);
    await expectAll();
    await expectSameView();
  }
}

export const test = base.extend<{ drawing: Drawing }>({
  drawing: ({ studio }, provide) => provide(new Drawing(studio)),
});

export function expectWithin(share: number, value: number, wanted: number): void {
  expect(Math.abs(value / wanted - 1), `${value} against ${wanted}`).toBeLessThan(share);
}
