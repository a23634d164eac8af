import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { button, expect, field, hasStatus, open, routeText, solved, test } from "./page.js";

const names = (page: Page) => page.locator("#open li strong");

async function openMenu(page: Page) {
  await button(page, "Open").click();
  await expect(page.getByText("Recent routes")).toBeVisible();
}

async function hasRecent(page: Page, expected: string[]) {
  await openMenu(page);
  await expect(names(page)).toHaveText(expected);
  await page.keyboard.press("Escape");
}

function stored(page: Page) {
  return page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith("loopshop.recent.")));
}

test("typed work is one entry, which outlives its tab and opens undoably", async ({ page, context }) => {
  const first = await context.newPage();
  await open(first);
  await routeText(first).selectText();
  await first.keyboard.type("Saw:2 Drill:1");
  await first.getByTestId("parts").fill("3");
  await field(first, "Title").fill("<b>Shaft</b>");
  await first.close();

  await open(page);
  expect(await stored(page)).toEqual([
    [expect.anything(), expect.stringMatching(/^1 \d+ #v=1&route=Saw:2,Drill:1&title=%3Cb%3EShaft%3C%2Fb%3E&parts=3$/)],
  ]);
  await openMenu(page);
  await page.getByRole("button", { name: "<b>Shaft</b> 3 parts · just now · Saw:2 Drill:1" }).click();
  await solved(page, 7);
  await page.locator(".toast").getByRole("button", { name: "Undo" }).click();
  await solved(page, 22);
  await hasRecent(page, ["<b>Shaft</b>"]);
});

test("a reload loses neither what the address has yet to get nor what it cannot hold", async ({ page }) => {
  await open(page);
  // The address then rests for good.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await routeText(page).fill("A:1");
  await routeText(page).fill("A:1 B:2");
  await expect(page).toHaveURL(/route=A:1&/);
  await page.reload();
  await page.clock.resume();
  await expect(routeText(page)).toHaveValue("A:1 B:2");
  await expect(page).toHaveURL(/route=A:1,B:2&/);

  await routeText(page).fill('A:1 B:2 "Heat tr');
  await page.reload();
  await expect(routeText(page)).toHaveValue('A:1 B:2 "Heat tr');
  await hasStatus(page, "error");

  await open(page, "route=Other:1");
  await page.reload();
  await expect(routeText(page)).toHaveValue("Other:1");
  await openMenu(page);
  await page.getByRole("button", { name: "unfinished" }).click();
  await expect(routeText(page)).toHaveValue('A:1 B:2 "Heat tr');
});

test("examples, lessons, embedded pages and steps back add nothing, and take nothing away", async ({ page }) => {
  for (const fragment of ["route=Embedded:1&embed=1", "route=Taught:1&lesson=1.1", ""]) {
    await page.goto("about:blank");
    await open(page, fragment);
  }
  expect(await stored(page)).toEqual([]);

  await routeText(page).fill("Mine:7");
  await expect(page).toHaveURL(/Mine:7/);
  await page.getByTestId("parts").fill("2");
  await expect(page).toHaveURL(/parts=2/);
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "Two pallets" }).click();
  await expect(page).toHaveURL(/wip=2/);
  await page.reload();
  await solved(page, 21);
  await page.goBack();
  await solved(page, 14);
  await page.goBack();
  await solved(page, 35);
  await open(page, "route=Theirs:1");
  await hasRecent(page, ["Theirs:1", "Mine:7"]);
  expect(await stored(page)).toHaveLength(2);
});

test("two tabs keep their own work, and an open menu follows the other tab", async ({ page, context }) => {
  const other = await context.newPage();
  await open(page, "route=A:1");
  await open(other, "route=A:1");
  await routeText(page).fill("A:1 B:2");
  await openMenu(page);
  await routeText(other).fill("A:1 C:3");
  await expect(names(page)).toHaveText(["A:1 C:3", "A:1 B:2", "A:1"]);
  await page.reload();
  await expect(routeText(page)).toHaveValue("A:1 B:2");
});

test("entries are removed and put back by keyboard, and those that cannot be read stay", async ({ page }) => {
  const hoursAgo = (hours: number) => Date.now() - hours * 3_600_000;
  const unreadable = [
    ["loopshop.recent.later", `2 ${hoursAgo(1)} #v=1&route=Later:1`],
    ["loopshop.recent.damaged", `1 ${hoursAgo(1)} #v=1&z=eJwr`],
  ];
  await open(page);
  await page.evaluate(
    (entries) => entries.forEach(([key, value]) => localStorage.setItem(key, value)),
    [
      ...unreadable,
      ["loopshop.recent.1", `1 ${hoursAgo(2)} #v=1&route=A:1&parts=1`],
      ["loopshop.recent.2", `1 ${hoursAgo(72)} #v=1&route=B:2`],
    ],
  );
  await button(page, "Open").press("Enter");
  await expect(page.locator("#open li span")).toHaveText(["1 part · 2 hours ago", "5 parts · 3 days ago"]);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    expect((await new AxeBuilder({ page }).include("#open").analyze()).violations).toEqual([]);
  }

  await button(page, "Remove “A:1” from the list").press("Enter");
  await expect(names(page)).toHaveText(["B:2"]);
  await expect(button(page, "Put back")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(names(page)).toHaveText(["A:1", "B:2"]);
  await expect(button(page, "Clear the list")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByText("are kept here")).toBeVisible();
  expect((await stored(page)).sort()).toEqual(unreadable.sort());
});

test("the menu's first item asks for a file", async ({ page }) => {
  await open(page);
  await openMenu(page);
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "A file…" }).click();
  expect(await (await chooser).element().getAttribute("id")).toBe("open-file");
  await expect(page.locator("#open")).toBeHidden();
});

const BROKEN_STORAGE = {
  blocked: () => {
    const get = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  },
  full: () => {
    for (const storage of [localStorage, sessionStorage]) {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          storage.setItem(`${size}`, "x".repeat(size));
        } catch {
          // A smaller piece may fit.
        }
      }
    }
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`${state} storage breaks nothing, and the menu says so`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    await open(page);
    await routeText(page).fill("Mine:7");
    await expect(page).toHaveURL(/Mine:7/);
    await page.reload();
    await solved(page, 35);
    await openMenu(page);
    await expect(page.getByText("storage is blocked or full")).toBeVisible();
  });
}
