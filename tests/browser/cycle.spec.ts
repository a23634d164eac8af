import type { Page } from "@playwright/test";
import { bar, bars, button, expect, field, longRoute, open, solved, test } from "./page.js";

const CLOSED = "route=M1:2,M2:3,M3:3,M1:2";

async function openCycle(page: Page, fragment: string) {
  await open(page, `${fragment}&view=cycle`);
  await expect(page.locator(".pallet-words")).toContainText(/more cannot raise/i);
}

test("the wheel and the chart show one cycle, with its boundaries and its full cycles", async ({ page }) => {
  await openCycle(page, CLOSED);
  await expect(page.locator(".pace")).toContainText("every 4, with 3 parts in a cycle");
  const wheel = page.locator(".wheel svg");
  for (const words of ["C = 4", "M1", "M2", "M3"]) await expect(wheel.getByText(words, { exact: true })).toBeVisible();
  // In the first full cycle part 3 does operation 1 while part 1 does operation 4.
  for (const [part, op] of [
    [3, 1],
    [1, 4],
  ]) {
    await expect(wheel.locator(`path[stroke="${await bar(page, part, op).getAttribute("fill")}"]`)).toBeVisible();
  }
  const [mark, first] = [
    await page.locator(".cycle-marks rect").first().boundingBox(),
    await bar(page, 3, 1).boundingBox(),
  ];
  // That operation ends in the middle of the cycle.
  expect(Math.abs(mark!.x + mark!.width / 2 - first!.x - first!.width)).toBeLessThan(1);
  await expect(page.locator(".cycle-marks")).toContainText(/first.*last/);
  await expect(page.getByText("paper’s bound 4·5 + 4·2 = 28")).toBeVisible();
});

test("Algorithm 1 goes forward and back, and ends at the compacted schedule", async ({ page }) => {
  await open(page, `${CLOSED}&method=compacted`);
  const compacted = await bars(page);
  await button(page, "Cycle").click();
  await expect(page.locator(".step-figures")).toContainText("Makespan 28");
  const cyclic = await bars(page);

  await page.evaluate(() => addEventListener("animationstart", () => (document.body.dataset.slid = "yes")));
  await button(page, "Step forward").click();
  await expect(page.locator(".step-words")).toContainText(/Step 1 of \d+\. Start-up: .* later/);
  await expect(page.locator("body")).toHaveAttribute("data-slid");
  await expect(page).toHaveURL(/step=1/);
  expect((await bars(page)).filter((moved, at) => moved.start !== cyclic[at].start)).toHaveLength(1);
  await button(page, "Step back").click();
  await expect.poll(() => bars(page)).toEqual(cyclic);

  await button(page, "Compact").click();
  await expect(page.locator(".step-words")).toContainText("This is the compacted schedule");
  await expect(page.locator(".step-figures")).toContainText("Makespan 24");
  expect(await bars(page)).toEqual(compacted);
});

test("the chosen cycle travels in the link and reaches the method Compacted", async ({ page }) => {
  await openCycle(page, "route=M1:1,M2:1,M3:1,M1:1&parts=8&method=compacted");
  await solved(page, 18);
  await field(page, "Parts in a cycle").press("ArrowDown");
  await expect(page.locator(".siblings")).toContainText("compacts to 16");
  await expect(field(page, "Parts in a cycle")).toBeFocused();
  await expect(page).toHaveURL(/offsets=0,1,2,5/);
  await page.reload();
  await solved(page, 16);
  await expect(field(page, "Parts in a cycle")).toHaveValue("3");
  await button(page, "Use the default cycle").click();
  await solved(page, 18);
  await expect(field(page, "Parts in a cycle")).toHaveValue("2");
});

test("the different cycles of least time can be stepped through", async ({ page }) => {
  await openCycle(page, "route=M1:1,M2:1,M1:1,M2:1&parts=10&wip=2");
  const seen = new Set<string>();
  do {
    const number = seen.size + 1;
    await expect(page.locator(".siblings")).toContainText(`Cycle ${number} of`);
    seen.add(JSON.stringify(await bars(page)));
    expect(seen.size).toBe(number);
  } while ((await button(page, "Next cycle").isEnabled()) && (await button(page, "Next cycle").click(), true));
  expect(seen.size).toBeGreaterThan(1);
});

test("a point of the throughput chart sets the WIP limit, and a fraction is shown with its rounding", async ({
  page,
}) => {
  await openCycle(page, "route=M3:5,M4:3,M2:9,M4:6,M1:6,M4:2,M3:5,M1:5");
  await expect(page.locator(".plot").getByText("enough pallets")).toBeVisible();
  const point = (await page.locator(".plot rect").nth(1).boundingBox())!;
  await page.mouse.click(point.x + point.width / 2, point.y + point.height / 2);
  await expect(field(page, "WIP limit")).toHaveValue("2");
  await expect(page.locator(".pace")).toContainText(/every 21.*41\/2/);
});

test("wrong offsets are named, and can be dropped", async ({ page }) => {
  await page.goto(`./#${CLOSED}&view=cycle&offsets=0,1,5,10`);
  await expect(page.getByText("Offset 2 is before the end")).toBeVisible();
  await button(page, "Use the default cycle").click();
  await expect(page.locator(".pace")).toContainText("every 4");
});

for (const [operations, parts] of [
  [50, 1e9],
  [2000, 3],
]) {
  test(`the view copes with ${operations} operations and ${parts} parts`, async ({ page }) => {
    await openCycle(page, `route=${longRoute(operations, 17)}&parts=${parts}&method=cyclic`);
    await field(page, "Step of the compaction").press("End");
    await expect(page.locator(".step-words")).toContainText("This is the compacted schedule");
    expect(await page.locator("svg, svg *").count()).toBeLessThanOrEqual(5000);
  });
}
