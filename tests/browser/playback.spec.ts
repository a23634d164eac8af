import type { Page } from "@playwright/test";
import { bars, button, expect, field, open, solved, test } from "./page.js";

const ROUTE = "route=M1:3,M2:2,M3:2,M1:3,M2:1&parts=5";

function moment(page: Page) {
  return page.getByTestId("moment");
}

async function now(page: Page) {
  return Number(await moment(page).getAttribute("data-value"));
}

async function line(page: Page) {
  return (await page.locator(".playhead div").boundingBox())!.x;
}

test("it plays, pauses, keeps its moment in the link, and stops at the end", async ({ page }) => {
  await open(page, ROUTE);
  await button(page, "Play").click();
  await expect.poll(() => now(page)).toBeGreaterThan(1);
  await button(page, "Pause").click();
  const [paused, x] = [await now(page), await line(page)];
  await expect(page).toHaveURL(new RegExp(`&at=${paused}`));
  await page.reload();
  await expect(moment(page)).toHaveAttribute("data-value", `${paused}`);
  await expect.poll(async () => Math.abs((await line(page)) - x)).toBeLessThan(2);

  await field(page, "Speed").selectOption("4");
  await button(page, "Play").click();
  await expect(moment(page)).toHaveAttribute("data-value", "31");
  await expect(button(page, "Play")).toBeVisible();
  await expect(page.getByTestId("floor").locator("text")).toContainText(["0", "to start", "5", "done"]);
  await button(page, "Close playback").click();
  await expect(page).not.toHaveURL(/&at=/);
});

test("steps meet every event, with the line and the WIP that the bars give", async ({ page }) => {
  await open(page, `${ROUTE}&at=0`);
  await expect(moment(page)).toHaveAttribute("data-value", "0");
  const all = await bars(page);
  const events = [...new Set(all.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  for (const time of events.slice(1)) {
    await button(page, "Next event").click();
    await expect(moment(page)).toHaveAttribute("data-value", `${time}`);
    const started = all.filter(({ op, start }) => op === 1 && start <= time).length;
    const done = all.filter(({ op, end }) => op === 5 && end <= time).length;
    await expect(page.getByTestId("wip")).toHaveAttribute("data-value", `${started - done}`);
  }
  await button(page, "Previous event").click();
  await expect(moment(page)).toHaveAttribute("data-value", `${events.at(-2)}`);

  await field(page, "Time").fill("9");
  const starting = (await page.getByTestId("gantt").locator('[data-start="9"]').first().boundingBox())!;
  await expect.poll(async () => Math.abs((await line(page)) - starting.x)).toBeLessThan(3);
});

test("a waiting part stands above its machine, and a working one inside", async ({ page }) => {
  await open(page, "route=A:1,B:3&parts=2&method=cyclic&offsets=0,2&at=1");
  const place = async (name: string) =>
    (await page.getByTestId("floor").locator("text", { hasText: name }).last().boundingBox())!;
  await expect(moment(page)).toHaveAttribute("data-value", "1");
  const machine = await place("B");
  await expect.poll(async () => (await place("1")).y).toBeLessThan(machine.y);
  await button(page, "Next event").click();
  await expect(moment(page)).toHaveAttribute("data-value", "2");
  await expect.poll(async () => (await place("1")).y).toBeGreaterThan(machine.y);
  expect(Math.abs((await place("1")).x - machine.x)).toBeLessThan(10);
});

test("with reduced motion the line only jumps from event to event", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "route=A:2,B:2&parts=3&at=0");
  await expect(moment(page)).toHaveAttribute("data-value", "0");
  const places = page.locator(".playhead div").evaluate(
    (line) =>
      new Promise<number>((resolve) => {
        const seen = new Set<string>();
        new MutationObserver(() => {
          seen.add(line.style.transform);
          if (document.querySelector<HTMLElement>("[data-testid=moment]")!.dataset.value === "8") resolve(seen.size);
        }).observe(document.body, { attributes: true, subtree: true });
      }),
  );
  await button(page, "Play").click();
  expect(await places).toBeLessThanOrEqual(5);
});

test("it plays a billion parts, and an edit takes it back to the start", async ({ page }) => {
  await open(page, "route=M1:2,M2:3,M3:3,M1:2&parts=1000000000&at=2000000001");
  await expect(moment(page)).toHaveAttribute("data-value", "2000000001");
  await button(page, "Play").click();
  await expect.poll(() => now(page)).toBeGreaterThan(2000000001);
  await page.getByTestId("parts").fill("5");
  await solved(page, 22);
  await expect(moment(page)).toHaveAttribute("data-value", "0");
  await expect(button(page, "Play")).toBeVisible();
});

test("while it plays, another method moves its end and an edit rewinds it", async ({ page }) => {
  await open(page, "route=M1:2,M2:3,M3:3,M1:2&parts=5&method=cyclic");
  await button(page, "Play").click();
  await expect.poll(() => now(page)).toBeGreaterThan(1);
  await field(page, "Method").selectOption("auto");
  await solved(page, 22);
  await button(page, "Pause").click();

  await field(page, "Time").fill("0");
  await button(page, "Play").click();
  await expect.poll(() => now(page)).toBeGreaterThan(1);
  await page.getByTestId("parts").fill("1");
  await solved(page, 10);
  await expect(moment(page)).toHaveAttribute("data-value", "0");
});
