import { bar, bars, button, expect, field, hasStatus, longRoute, open, solved, test } from "./page.js";

const V_ROUTE = "M1:2,M2:3,M3:15,M4:18,M5:3,M4:8,M3:8,M2:5,M1:2";
/** Far too hard to prove. */
const OPEN_CASE = `route=${longRoute(120, 19)}&parts=9`;

test("the reason for the optimum is said and drawn, with the formula and the flow", async ({ page }) => {
  await open(page);
  await expect(page.locator(".explanation")).toHaveText(
    "M2 cannot start before 2, works for 15, and 5 more must follow.",
  );
  for (const words of ["wait 2", "M2 works 15", "run-out 5"])
    await expect(page.getByTestId("gantt")).toContainText(words);
  await expect(page.getByText(/Peak WIP \d · mean flow time/)).toBeVisible();

  await open(page, `route=${V_ROUTE}&parts=1000000000`);
  await solved(page, 26_000_000_035);
  await hasStatus(page, "optimal");
  await expect(page.getByText("26·N + 35, for every N ≥")).toBeVisible();
});

test("where no machine explains the optimum, a critical path is drawn", async ({ page }) => {
  await open(page, "route=M1:4,M0:1,M1:4,M2:4,A:1,M2:4,M0:4,B:1,M0:4,M1:4,C:1,M1:4,M2:4,M0:1,M2:4&parts=3");
  await solved(page, 63);
  await expect(page.getByText("critical path")).toBeVisible();
  const [line, first, last] = await Promise.all(
    [page.locator(".path path").last(), bar(page, 1, 1), bar(page, 3, 15)].map((shape) => shape.boundingBox()),
  );
  expect(line!.x).toBeLessThan(first!.x + 1);
  expect(line!.x + line!.width).toBeGreaterThan(last!.x + last!.width - 1);
});

test("a bar tells what it waited for", async ({ page }) => {
  await open(page, "route=A:1,B:3&parts=3");
  for (const [part, op, words] of [
    [1, 1, "opens the schedule"],
    [1, 2, "to come from A"],
    [3, 1, "Held back: starting earlier gains nothing"],
  ] as const) {
    await bar(page, part, op).click();
    await expect(page.locator(".details")).toContainText(words);
  }
});

test("a schedule shows while the search goes on, and Stop keeps it", async ({ page }) => {
  await page.goto(`./#${OPEN_CASE}&method=exact`);
  await expect(page.getByTestId("makespan")).toHaveAttribute("data-value", /\d/);
  await hasStatus(page, "solving");
  await button(page, "Stop").click();
  await hasStatus(page, "feasible");
  await expect(page.locator(".explanation")).toContainText("might still be gained");
});

test("Keep searching goes on, and the link then carries the schedule", async ({ page, otherBrowser: other }) => {
  await open(page, OPEN_CASE);
  const makespan = async () => Number(await page.getByTestId("makespan").getAttribute("data-value"));
  const withinBudget = await makespan();
  await button(page, "Keep searching").click();
  await expect.poll(makespan, { timeout: 45_000 }).toBeLessThan(withinBudget);
  await button(page, "Stop").click();
  await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  expect(link).toContain("#v=1&z=");

  await other.goto(link);
  await solved(other, await makespan());
  expect(await bars(other)).toEqual(await bars(page));
});

test("a link's schedule is checked before it is shown", async ({ page }) => {
  await open(page, "route=A:1,B:2&parts=2&head=0,1;1,1");
  await expect(page.getByText(/does not fit its route.*B does both/)).toBeVisible();
  await solved(page, 5);
});

test("Compare shows three schedules on one time axis", async ({ page }) => {
  await open(page);
  await button(page, "Compare").click();
  await expect(page).toHaveURL(/view=compare/);
  const panel = (method: string) => page.locator(`[data-method="${method}"]`);
  await expect(panel("cyclic").getByRole("heading")).toContainText(/28.*27.3 % over the bound.*solved in/);
  await expect(panel("compacted").getByRole("heading")).toContainText(/24.*9.1 % over the bound.*solved in/);
  await expect(panel("auto").getByRole("heading")).toContainText(/22.*at the bound.*solved in/);

  const firstBars = () =>
    page.locator('[data-part="1"][data-op="2"]').evaluateAll((all) => all.map((shape) => shape.getAttribute("width")));
  const before = await firstBars();
  expect(before).toEqual([before[0], before[0], before[0]]);
  await panel("cyclic").getByRole("application").press("+");
  await page.keyboard.press("Home");
  await expect
    .poll(async () => (await firstBars()).filter((width) => Number(width) > 1.9 * Number(before[0])))
    .toHaveLength(3);
});

test("Growth says from what size a cycle is good enough, and a point opens its schedule", async ({ page }) => {
  await page.goto("./#route=M1:2,M2:3,M3:3,M1:2&view=growth");
  // The optimum is 4·N; the cycle takes 8 more, and 4 more when compacted.
  await expect(page.locator(".conclusion")).toHaveText(
    /Cyclic is within 1 % .* about 200 parts on. Compacted .* about 100 parts on./,
  );
  await button(page, "5 %").click();
  await expect(page.locator(".conclusion")).toContainText("about 40 parts");

  const point = (await page.locator(".plot").last().locator('rect[fill="#e69f00"]').nth(5).boundingBox())!;
  await page.mouse.move(point.x + point.width / 2, point.y + point.height / 2);
  await expect(page.locator(".picked-point")).toContainText("Cyclic, 6 parts: 32");
  await page.mouse.down();
  await page.mouse.up();
  await solved(page, 32);
  await expect(field(page, "Method")).toHaveValue("cyclic");
});
