import type { Page } from "@playwright/test";
import {
  bar,
  bars,
  button,
  expect,
  field,
  hasStatus,
  longRoute,
  open,
  routeText,
  solved,
  test,
  violations,
} from "./page.js";

const CLOSED = "route=M1:2,M2:3,M3:3,M1:2&view=dp";

const caption = (page: Page) => page.getByTestId("dp-caption");
const pointed = (page: Page) => page.getByTestId("dp-pointed");
const recurrence = (page: Page) => page.getByTestId("dp-recurrence");
const values = (page: Page) => page.locator(".dp-wave text");
const count = (page: Page, key: string) => page.locator(`[data-count="${key}"]`);

/** Where a point of a square with sides of 10 is on the screen, going by the path from corner to corner. */
async function spot(page: Page, x: number, y: number): Promise<[number, number]> {
  const { left, bottom, width } = await page
    .locator(".dp-path path")
    .evaluate((path) => path.getBoundingClientRect().toJSON() as DOMRect);
  return [left + (x * width) / 10, bottom - (y * width) / 10];
}

test("two parts: the finished picture, and the states counted", async ({ page }) => {
  await open(page, `${CLOSED}&parts=2`);
  await expect(caption(page)).toContainText("takes 13");
  expect(Math.max(...(await bars(page)).map(({ end }) => end))).toBe(13);
  await expect(count(page, "cube")).toHaveAttribute("data-value", "100");
  await expect(count(page, "in-order")).toHaveAttribute("data-value", "66");
  await expect(count(page, "unit-dp")).toHaveAttribute("data-value", `${await values(page).count()}`);
  await expect(count(page, "engine")).toHaveAttribute("data-value", /^[1-9]/);

  await routeText(page).fill("A:0.5 B:1.5 A:1");
  await solved(page, 4.5);
  await expect(caption(page)).toContainText("takes 4.5");
  await expect(count(page, "cube")).toHaveAttribute("data-value", "36");
});

test("the wave spreads, arrives and goes back, and each step has a link", async ({ page }) => {
  await open(page, `${CLOSED}&parts=2&wave=2`);
  await expect(values(page)).toHaveText(["0", "1", "2"]);
  await button(page, "Step forward").click();
  await expect(values(page)).toHaveText(["0", "1", "2", "3", "3", "3"]);
  await expect(page).toHaveURL(/wave=3/);
  await field(page, "Step").fill("13");
  await expect(caption(page)).toContainText("the optimum is 13");
  await field(page, "Step").fill("18");
  await expect(recurrence(page)).toContainText("L(8, 5) = 1 + 7 = 8");
  await expect(pointed(page)).toContainText("At time 8");
  await button(page, "Play").click();
  await expect(caption(page)).toContainText("takes 13");
  await expect(button(page, "Play")).toBeVisible();
  await expect(page).not.toHaveURL(/wave=/);
});

test("with reduced motion, playing shows a few still pictures", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, `${CLOSED}&parts=2&wave=0`);
  await expect(field(page, "Step")).toHaveAttribute("max", "26");
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, "Play").click();
  await expect(button(page, "Pause")).toBeVisible();
  await page.clock.runFor(2_000);
  await expect(caption(page)).toContainText("The wave is at");
  await expect(field(page, "Step")).toHaveValue("3");
});

test("a state is picked by pointer or keyboard, and every move has its reason", async ({ page }) => {
  await open(page, `${CLOSED}&parts=2`);
  await page.mouse.click(...(await spot(page, 5, 3)));
  await expect(recurrence(page).getByRole("listitem")).toHaveText([
    /part 2 cannot pause inside operation 2 on M2/,
    /Allowed: L\(5, 2\) = 5/,
    /both would need M2/,
  ]);
  await expect(page).toHaveURL(/state=5,3/);
  await page.keyboard.press("ArrowLeft");
  await expect(recurrence(page)).toContainText("No schedule reaches (4, 3)");
  await page.keyboard.press("Escape");
  await expect(recurrence(page)).toContainText("Click a state");

  await open(page, `${CLOSED}&parts=2&wip=1&state=3,1`);
  await expect(recurrence(page)).toContainText("under the WIP limit");
  await expect(caption(page)).toContainText("takes 20");
});

test("pointing at the square marks the chart, and the other way round", async ({ page }) => {
  await open(page, `${CLOSED}&parts=2`);
  await page.mouse.move(...(await spot(page, 9, 1)));
  await expect(pointed(page)).toHaveText("A conflict: part 1’s operation 4 and part 2’s operation 1 both need M1.");
  const outline = await page.getByTestId("gantt").locator(".dp-marks path").first().boundingBox();
  expect(Math.abs(outline!.x - (await bar(page, 1, 4).boundingBox())!.x)).toBeLessThan(8);
  await page.mouse.move(...(await spot(page, 7, 4)));
  await expect(pointed(page)).toHaveText("At time 7 the schedule is in the state (7, 4).");

  await bar(page, 2, 3).hover();
  await expect(pointed(page)).toHaveText("From 8 to 11, part 2’s operation 3 is on M3.");
  const piece = await page.getByTestId("dp-square").locator(".dp-marks path").last().boundingBox();
  expect(Math.abs(piece!.y + piece!.height / 2 - (await spot(page, 0, 6.5))[1])).toBeLessThan(3);
});

test("three parts: the cube turns by drag and keys, and has three planes", async ({ page }) => {
  await open(page, `${CLOSED}&parts=3`);
  const cube = page.getByTestId("dp-cube");
  const before = await cube.innerHTML();
  await page.getByRole("application", { name: /cube/ }).press("ArrowRight");
  await expect(page).toHaveURL(/turn=-20,20/);
  const { x, y } = (await cube.boundingBox())!;
  await page.mouse.move(x + 20, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 120, y + 40, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/turn=30,30/);
  expect(await cube.innerHTML()).not.toBe(before);
  await expect(count(page, "in-order")).toHaveAttribute("data-value", "286");

  await button(page, "1 and 3").click();
  await expect(page.getByTestId("dp-square")).toContainText("↑ Part 3");
  await button(page, "2 parts: the wave").click();
  await expect(caption(page)).toContainText("takes 13");
  await button(page, "3 parts: the cube").click();
  await expect(cube).toBeVisible();
});

test("more parts: any pair's plane, whatever the batch", async ({ page }) => {
  await open(page, `${CLOSED}&parts=1000000000&pair=4,5`);
  await expect(caption(page)).toContainText("parts 4 and 5");
  await field(page, "Across: part").fill("9");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/pair=9,10/);
  await page.getByRole("application", { name: /plane/ }).press("ArrowRight");
  await expect(pointed(page)).toContainText("(0, 0)");
  await expect(count(page, "cube")).toContainText("1·10¹⁰⁰⁰⁰⁰⁰⁰⁰⁰");
  await expect(count(page, "unit-dp")).toContainText("too many");
  await page.getByTestId("parts").fill("4");
  await expect(caption(page)).toContainText("parts 1 and 2");
  await page.getByTestId("parts").fill("1");
  await expect(page.getByText("One part meets no obstacle")).toBeVisible();
});

for (const [route, words] of [
  [longRoute(200, 9), "too large for a picture"],
  ["A:1000000007,B:999999937,A:500000003", "too large to show the wave"],
]) {
  test(`a route ${words} gets a sentence and a smaller one`, async ({ page }) => {
    await page.goto(`./#route=${route}&parts=2&view=dp`);
    await expect(page.getByText(words)).toBeVisible();
    const text = await routeText(page).inputValue();
    await button(page, "Use a smaller route").click();
    await expect(values(page).first()).toHaveText("0");
    await page.keyboard.press("Control+z");
    await expect(routeText(page)).toHaveValue(text);
  });
}

test("fptas shows its rounding, guarantee and real error, and takes another ε", async ({ page }) => {
  await open(page, "route=M1:2050,M2:3001,M3:2999,M1:2050&parts=3&method=fptas");
  const strip = page.getByTestId("approximation");
  await expect(strip).toContainText("units of 102");
  await expect(strip.getByRole("row", { name: "In units" }).getByRole("cell")).toHaveText(["21", "30", "30", "21"]);
  await expect(strip).toContainText("Real error: none");

  const epsilon = page.getByLabel("Allowed error ε");
  await epsilon.fill("0,5");
  await epsilon.press("Enter");
  await expect(strip).toContainText("units of 512");
  await expect(strip).toContainText("at most 50 %");
  await epsilon.fill("10");
  await epsilon.press("Enter");
  await hasStatus(page, "error");
  await expect(epsilon).toHaveAccessibleDescription(/0\.1 means 10 %/);
});

for (const [width, colorScheme] of [
  [1280, "light"],
  [320, "dark"],
] as const) {
  test(`at ${width} pixels nothing overflows, and axe finds nothing serious`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    const fptas = "route=A:2050,B:3001,A:999&method=fptas";
    for (const link of [`${CLOSED}&parts=2&state=5,3`, `${CLOSED}&parts=3`, `${CLOSED}&parts=6`, fptas]) {
      await page.goto("about:blank");
      await open(page, link);
      expect(
        await page.locator("html, .dp-view").evaluateAll((all) => all.some((box) => box.scrollWidth > box.clientWidth)),
      ).toBe(false);
      expect(await violations(page)).toEqual([]);
    }
  });
}
