import type { Page } from "@playwright/test";
import { bar, bars, button, expect, longRoute, open, test } from "./page.js";

const MANY = "route=A:2,B:3,C:3,A:2&parts=200&method=compacted";

async function timeInView(page: Page) {
  const shown = await bars(page);
  const [from, to] = [Math.min(...shown.map(({ start }) => start)), Math.max(...shown.map(({ end }) => end))];
  return { from, span: to - from };
}

test("the page opens on a solved example whose bars are to scale", async ({ page }) => {
  await open(page);
  const all = await bars(page);
  expect(all).toHaveLength(20);
  const origin = (await bar(page, 1, 1).boundingBox())!;
  const scale = ((await bar(page, 5, 4).boundingBox())!.x - origin.x) / 20;
  expect(scale).toBeGreaterThan(20);
  for (const { part, op, start, end } of all) {
    const box = (await bar(page, part, op).boundingBox())!;
    expect(Math.abs(box.x - origin.x - start * scale)).toBeLessThan(1);
    expect(Math.abs(box.width - (end - start) * scale)).toBeLessThan(2);
  }
  for (const words of ["91 %", "68 %", "bound"]) await expect(page.getByTestId("gantt")).toContainText(words);
});

test("bars are coloured by part in machine rows, and by machine in part rows", async ({ page }) => {
  await open(page);
  const fill = (part: number, op: number) => bar(page, part, op).getAttribute("fill");
  expect(await fill(2, 1)).toBe(await fill(2, 2));
  expect(await fill(2, 1)).not.toBe(await fill(3, 1));
  await button(page, "By part").click();
  await expect(page.getByTestId("gantt")).toContainText("Part 5");
  expect(await fill(2, 1)).toBe(await fill(3, 4));
  expect(await fill(2, 1)).not.toBe(await fill(2, 2));
});

test("hover and focus show the details and light the part's path, and the table is tied to the bars", async ({
  page,
}) => {
  await open(page);
  await button(page, "Table").click();
  const details = page.locator(".details");
  await bar(page, 2, 2).hover();
  await expect(details).toContainText("Part 2, operation 2");
  await expect(details).toContainText("M2 from 5 to 8");
  await expect(page.locator(".highlight rect")).toHaveCount(4);
  await expect(page.locator("td.active")).toHaveText("5 – 8");

  await page.getByRole("cell", { name: "20 – 22" }).hover();
  await expect(details).toContainText("Part 5, operation 4");

  await page.mouse.move(0, 0);
  await button(page, "Show the whole schedule").press("Tab");
  await expect(details).toContainText("Part 1, operation 1");
  await page.keyboard.press("]");
  await page.keyboard.press("ArrowRight");
  await expect(details).toContainText("Part 2, operation 2");
});

test("the wheel, dragging, the keys and the strip zoom and pan", async ({ page }) => {
  await open(page, MANY);
  const box = (await page.getByTestId("gantt").boundingBox())!;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const span = async () => (await timeInView(page)).span;
  const from = async () => (await timeInView(page)).from;

  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -720);
  // An eighth of 800, and the bars that the edges cut.
  await expect.poll(span).toBeLessThan(107);
  const before = await from();
  expect(before).toBeGreaterThan(300);
  await page.mouse.down();
  await page.mouse.move(x - 200, y, { steps: 4 });
  await page.mouse.up();
  await expect.poll(from).toBeGreaterThan(before + 15);

  await page.getByRole("slider").click({ position: { x: 100, y: 10 } });
  await expect.poll(from).toBeLessThan(50);
  await page.keyboard.press("End");
  await expect(bar(page, 200, 4)).toBeVisible();
  await page.getByRole("application").press("+");
  await expect.poll(span).toBeLessThan(54);
  await page.keyboard.press("0");
  await expect.poll(span).toBeGreaterThan(790);
});

test("two fingers zoom", async ({ page, context }) => {
  await open(page, MANY);
  const box = (await page.getByTestId("gantt").boundingBox())!;
  const session = await context.newCDPSession(page);
  const fingers = (apart: number) => [-1, 1].map((side, id) => ({ id, x: box.x + 400 + side * apart, y: box.y + 100 }));
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
  for (const apart of [60, 120, 240])
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(apart) });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(async () => (await timeInView(page)).span).toBeLessThan(150);
});

for (const [route, parts] of [
  ["A:1,B:2,A:3", 1e9],
  [longRoute(500, 41), 1e9],
  [longRoute(250, 83), 25],
] as const) {
  test(`at most 5,000 nodes at any zoom: ${route.split(",").length} operations, ${parts} parts`, async ({ page }) => {
    await page.setViewportSize({ width: 1920, height: 1080 });
    await open(page, `route=${route}&parts=${parts}&method=compacted`);
    for (const rows of ["By machine", "By part"]) {
      await button(page, rows).click();
      await page.getByRole("application").press("0");
      do {
        await page.keyboard.press("+");
        expect(await page.locator("svg, svg *").count()).toBeLessThanOrEqual(5000);
      } while (await button(page, "Zoom in").isEnabled());
      // Some machine is busy at this moment, but its lane or its part's may be further down.
      const barsOrScroll = async () => {
        const { length } = await bars(page);
        if (length === 0) await page.getByRole("application").evaluate((lanes) => lanes.scrollBy(0, 400));
        return length;
      };
      await expect.poll(barsOrScroll).toBeGreaterThan(0);
    }
  });
}

test("lanes that do not fit can be scrolled to", async ({ page }) => {
  const route = Array.from({ length: 80 }, (_, at) => `Tool${at + 1}:1`).join(",");
  await open(page, `route=${route}&parts=2`);
  await expect(bar(page, 2, 80)).toHaveCount(0);
  await page.getByTestId("gantt").hover({ position: { x: 10, y: 200 } });
  await page.mouse.wheel(0, 5000);
  await expect(bar(page, 2, 80)).toBeInViewport();
});

test("on a laptop a bar's card stays in the window, and the table goes to any part", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 700 });
  await open(page, "route=A:1,B:2,C:1,D:2,E:1,F:2,G:1,A:2&parts=1000000&zoom=0,30");
  await bar(page, 2, 2).hover();
  await expect(page.locator(".details")).toContainText("Part 2, operation 2");
  await expect(page.locator(".details")).toBeInViewport({ ratio: 1 });

  await button(page, "Table").click();
  await page.getByLabel("Go to part").fill("123456");
  await page.keyboard.press("Enter");
  await expect(page.locator(".times tr.active th")).toHaveText("123,456");
});

test("the toolbar fits a small projector in both languages", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const language of ["en", "ru"]) {
    await open(page, `route=A:1,B:2&lang=${language}`);
    await expect(page.locator("html")).toHaveAttribute("lang", language);
    await expect(page.locator(".zoom")).toBeInViewport({ ratio: 1 });
    expect((await page.locator(".legend").boundingBox())!.height).toBeLessThan(40);
  }
});
