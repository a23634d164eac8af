// What the tests of the views `reduction` and `try` share.
import type { Page } from "@playwright/test";
import { expect, violations } from "./page.js";

export async function hasValues(page: Page, values: Record<string, string | number>) {
  for (const [hook, value] of Object.entries(values)) {
    await expect(page.getByTestId(hook)).toHaveAttribute("data-value", `${value}`);
  }
}

export async function hasBar(page: Page, chart: string, [part, op]: number[], [start, end]: number[]) {
  const bar = page.getByTestId(chart).locator(`[data-part="${part}"][data-op="${op}"]`);
  await expect(bar).toBeVisible();
  await expect(bar).toHaveAttribute("data-start", `${start}`);
  await expect(bar).toHaveAttribute("data-end", `${end}`);
}

/** In both themes, and without overflow on a phone. */
export async function isAccessible(page: Page) {
  for (const [colorScheme, width] of [
    ["light", 1280],
    ["dark", 390],
  ] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 800 });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    expect(await violations(page, ".exercise")).toEqual([]);
    expect(await page.locator(".exercise").evaluate((view) => view.scrollWidth - view.clientWidth)).toBe(0);
  }
}
