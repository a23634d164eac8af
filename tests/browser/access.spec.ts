import type { Page } from "@playwright/test";
import { button, expect, open, solved, test, violations } from "./page.js";

const ROUTE = "route=A:2,B:0,C:3,D:1,A:2";
const PICTURES = [
  `${ROUTE}&table=1&patterns=1`,
  `${ROUTE}&at=4`,
  `${ROUTE}&parts=3&method=fptas`,
  `${ROUTE}&answer=hidden&present=1`,
  `${ROUTE}&embed=1`,
  ...["compare", "growth", "cycle", "reduction", "try"].map((view) => `${ROUTE}&view=${view}`),
  `${ROUTE}&view=dp&parts=2&state=5,2`,
  `${ROUTE}&view=dp&parts=3`,
  "lesson=6.4&parts=6",
];

async function expectAccessible(page: Page, what: string) {
  expect.soft(await violations(page), what).toEqual([]);
}

async function show(page: Page, fragment: string) {
  await page.goto("about:blank");
  await page.goto(`./#${fragment}`);
  await expect(page.locator(".view svg:not(.icon) text").first()).toBeVisible();
  await expect(page.locator('.stale, [data-value="solving"]')).toHaveCount(0);
}

for (const colorScheme of ["light", "dark"] as const) {
  for (const language of ["en", "ru"]) {
    test(`axe finds nothing serious in any view or menu, ${colorScheme} and in ${language}`, async ({ page }) => {
      test.setTimeout(240_000);
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      for (const picture of PICTURES) {
        await show(page, `${picture}&lang=${language}`);
        await expectAccessible(page, picture);
      }
      await show(page, `${ROUTE}&lang=${language}`);
      for (const menu of ["examples", "learn", "open", "export", "share"]) {
        await page.locator(`[popovertarget=${menu}]`).click();
        await expect(page.locator(`#${menu} :is(button, input)`).first()).toBeVisible();
        await expectAccessible(page, menu);
        await page.keyboard.press("Escape");
      }
      await page.keyboard.press("?");
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectAccessible(page, "keys");
    });
  }
}

test("on a phone no view is wider than the screen, even in Russian", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const picture of PICTURES) {
    await show(page, `${picture}&lang=ru`);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), picture).toBe(360);
  }
});

test("the keyboard alone reaches a menu, an example and the schedule as a table", async ({ page }) => {
  const tabTo = async (name: RegExp) => {
    const target = page.getByRole("button", { name }).first();
    await expect(target).toBeVisible();
    for (let presses = 0; !(await target.evaluate((button) => button === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(80);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  };
  await open(page);
  await tabTo(/^Examples$/);
  await tabTo(/^Unit times/);
  await solved(page, 16);
  await expect(button(page, "Examples")).toBeFocused();
  await tabTo(/^Table$/);
  await expect(page.getByRole("table").getByRole("rowheader")).toHaveCount(8);
  await expect(page.getByRole("table").getByRole("cell").first()).toHaveText("0 – 1");
});
