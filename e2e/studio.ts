/** The studio as its user sees it. Every test also fails on a console error or a request to another origin. */
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { parseFrequency } from '../src/design/units.ts';

export class Studio {
  readonly app: Locator;
  readonly status: Locator;
  readonly table: Locator;
  readonly plots: Locator;
  readonly figure: Locator;
  readonly caption: Locator;

  constructor(readonly page: Page) {
    this.app = page.locator('.app');
    this.status = page.getByRole('banner').getByRole('status');
    this.table = page.getByRole('table', { name: 'Modes' });
    this.plots = page.getByRole('region', { name: 'Plots' });
    this.figure = this.plots.getByRole('img', { name: 'against frequency' });
    this.caption = page.getByRole('region', { name: 'Body' }).getByRole('heading');
  }

  async open(example?: string): Promise<void> {
    await this.page.goto(example ? `./?example=${example}` : './');
    await this.solved();
  }

  async solved(): Promise<void> {
    await expect(this.status).toContainText('Solved in');
    await expect(this.caption).toBeVisible();
  }

  /** Waits until the last change is in the browser's storage. */
  async saved(): Promise<void> {
    await expect(this.page.locator('.save-status')).toHaveText('Saved');
  }

  async chooseFromFile(item: string): Promise<void> {
    await this.button(/^File/).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  /** The link that carries the design and its view. */
  async copyLink(): Promise<string> {
    await this.chooseFromFile('Share link');
    const link = await this.field('Link').inputValue();
    await this.page.keyboard.press('Escape');
    return link;
  }

  field(label: string): Locator {
    return this.page.getByRole('textbox', { name: label, exact: true });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  choice(name: string): Locator {
    return this.page.getByRole('radio', { name, exact: true });
  }

  row(mode: string): Locator {
    return this.table.getByRole('row').filter({ has: this.button(mode) });
  }

  async type(label: string, text: string): Promise<void> {
    await this.field(label).fill(text);
    await this.field(label).press('Enter');
  }

  async chooseAction(mode: string, action: string | RegExp): Promise<void> {
    await this.button(`Actions for ${mode}`).click();
    await this.page.getByRole('menuitem', { name: action }).click();
  }

  async choosePlot(name: string): Promise<void> {
    await this.button(/^Plot:/).click();
    await this.page.getByRole('menuitemradio', { name, exact: true }).click();
  }

  /** Drags a slider sideways and keeps hold of it. */
  async hold(label: string, pixels: number): Promise<void> {
    const slider = this.page.getByRole('slider', { name: `${label} slider`, exact: true });
    await slider.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await boxOf(slider);
    await this.page.mouse.move(x + width / 2, y + height / 2);
    await this.page.mouse.down();
    await this.page.mouse.move(x + width / 2 + pixels, y + height / 2, { steps: 5 });
  }

  resonanceLink(mode: string): Locator {
    return this.row(mode)
      .getByRole('button', { name: /^[\d.]+ .Hz$/ })
      .first();
  }

  async resonanceGHz(mode: string): Promise<number> {
    return parseFrequency(await this.resonanceLink(mode).innerText()) / 1e9;
  }

  async cursorGHz(): Promise<number> {
    return parseFrequency(await this.field('Frequency').inputValue()) / 1e9;
  }

  /** At the cursor. */
  async angleDeg(mode: string): Promise<number> {
    return Number.parseFloat(await this.row(mode).getByRole('cell', { name: /°$/ }).innerText());
  }
}

export async function boxOf(
  locator: Locator,
): Promise<{ x: number; y: number; width: number; height: number }> {
  await expect(locator).toBeVisible();
  const box = await locator.boundingBox();
  if (!box) throw new Error('The element has no box.');
  return box;
}

/** Panels that overflow sideways, and controls that lie outside the window with no scrolling to reach them. */
export function clippedParts(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const overflowing = [
      ...document.querySelectorAll('html, header, footer, .facts, .panel, .panel-body'),
    ].filter((element) => element.scrollWidth > element.clientWidth + 1);
    const outside = [...document.querySelectorAll('button, input, figure, h2')].filter((element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      return (
        !element.closest('.scrolls') && (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight)
      );
    });
    return [...overflowing, ...outside].map((element) => element.outerHTML.slice(0, 120));
  });
}

export async function axeViolations(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export const test = base.extend<{ studio: Studio }>({
  studio: async ({ page, context, baseURL }, provide) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') faults.push(message.text());
    });
    context.on('request', (request) => {
      if (new URL(request.url()).origin !== new URL(baseURL ?? '').origin) faults.push(request.url());
    });
    await provide(new Studio(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
