import { button, expect, field, hasStatus, longRoute, open, routeText, solved, test } from "./page.js";

test("the table and the text stay in step through every edit, and through undo and redo", async ({ page }) => {
  await open(page, "route=A:1,B:2,C:3");
  const text = routeText(page);
  const states = ["A:1 B:2 C:3"];
  const becomes = async (route: string) => {
    await expect(text).toHaveValue(route);
    states.push(route);
  };

  await field(page, "Duration of operation 2").fill("5");
  await becomes("A:1 B:5 C:3");
  await button(page, "Duplicate operation 1").click();
  await becomes("A:1 A:1 B:5 C:3");
  await button(page, "Delete operation 4").click();
  await becomes("A:1 A:1 B:5");
  await button(page, "Add operation").click();
  await becomes("A:1 A:1 B:5 M1:1");
  await expect(field(page, "Machine of operation 4")).toBeFocused();
  await page.keyboard.type("Heat treatment");
  await becomes('A:1 A:1 B:5 "Heat treatment":1');
  await page.keyboard.press("Alt+ArrowUp");
  await becomes('A:1 A:1 "Heat treatment":1 B:5');
  await expect(field(page, "Machine of operation 3")).toBeFocused();
  await button(page, "Move operation 2").press("ArrowDown");
  await becomes('A:1 "Heat treatment":1 A:1 B:5');
  await button(page, "Move operation 4").dragTo(button(page, "Move operation 1"));
  await becomes('B:5 A:1 "Heat treatment":1 A:1');

  for (const state of states.slice(0, -1).reverse()) {
    await button(page, "Undo").click();
    await expect(text).toHaveValue(state);
  }
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(field(page, "Duration of operation 2")).toHaveValue("5");
});

test("typing in the middle of a field keeps the caret there", async ({ page }) => {
  await open(page, "route=A:1,B:2");
  await routeText(page).press("Home");
  await page.keyboard.type("Saw:4 ");
  await field(page, "Machine of operation 2").press("Home");
  await page.keyboard.type("xy");
  await expect(routeText(page)).toHaveValue("Saw:4 xyA:1 B:2");
});

test("machine names are offered for completion", async ({ page }) => {
  await open(page, "route=Lathe:1,Mill:2,lathe:3,L:1");
  await field(page, "Machine of operation 4").focus();
  const offered = () =>
    field(page, "Machine of operation 4").evaluate((input: HTMLInputElement) =>
      [...input.list!.options].map((option) => option.value),
    );
  await expect.poll(offered).toEqual(["Lathe", "Mill"]);
});

test("an error shows at its cell, and the last chart stays dimmed", async ({ page }) => {
  await open(page);
  await field(page, "Duration of operation 2").fill("1,000");
  await hasStatus(page, "error");
  await expect(field(page, "Duration of operation 2")).toHaveAccessibleDescription(/thousands/);
  await expect(page.getByTestId("makespan")).not.toHaveAttribute("data-value");
  await expect(page.locator(".stage.stale [data-part]")).toHaveCount(20);

  await field(page, "Duration of operation 2").fill("0");
  await solved(page);
  await expect(page.getByText("Operation 2 on M2 takes 0")).toBeVisible();
  await page.getByTestId("parts").fill("1000000001");
  await expect(page.getByTestId("parts")).toHaveAccessibleDescription(/limit of 1,000,000,000/);
});

test("the WIP limit, the method and the unit reach the result", async ({ page }) => {
  await open(page);
  await field(page, "WIP limit").fill("1");
  await solved(page, 50);
  await field(page, "WIP limit").fill("");
  await field(page, "Method").selectOption("cyclic");
  await hasStatus(page, "feasible");
  await field(page, "Unit").fill("min");
  await expect(page.getByTestId("makespan")).toContainText("min");
});

test("a route of 2,000 steps can be edited at its far end", async ({ page }) => {
  await open(page, "route=A:1&parts=2&method=cyclic");
  await routeText(page).fill(longRoute(1999, 41));
  await button(page, "Add operation").click();
  await expect(field(page, "Machine of operation 2000")).toBeFocused();
  await expect(field(page, "Machine of operation 2000")).toBeInViewport();
  await expect(button(page, "Add operation")).toBeDisabled();
  expect(await page.locator(".step").count()).toBeLessThan(60);
});

test("a random route comes from its seed", async ({ page }) => {
  await open(page);
  const draw = async (seed: string) => {
    await button(page, "Examples").click();
    await field(page, "Seed").fill(seed);
    await button(page, "Hub").click();
    await expect(field(page, "Title")).toHaveValue(`Hub route, seed ${seed}`);
    return routeText(page).inputValue();
  };
  const first = await draw("7");
  expect(await draw("8")).not.toBe(first);
  expect(await draw("7")).toBe(first);
});

test("spellings of one name are one machine, as they are for the command", async ({ page }) => {
  await open(page, "route=A:1&parts=2");
  await routeText(page).fill("Fräse:1 FRA\u0308SE:1 Maß:1 MASS:1 печь:1 ПЕЧЬ:1");
  await expect(page.getByText("6 operations on 3 machines")).toBeVisible();
});

test("a keydown without a key, as completion sends, breaks nothing", async ({ page }) => {
  await open(page);
  await field(page, "Machine of operation 1").evaluate((input) =>
    input.dispatchEvent(new Event("keydown", { bubbles: true })),
  );
  await page.getByTestId("parts").fill("1");
  await solved(page, 10);
});
