import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import { button, COMMAND, expect, solved, test } from "./page.js";

interface Result {
  makespan: number;
  instance: { parts: number; route: { machine: string; duration: number }[] };
}

function solve(link: string, ...flags: string[]) {
  return JSON.parse(execFileSync(COMMAND, ["solve", link, "--json", ...flags], { encoding: "utf8" })) as Result;
}

/** What a figure must be, from the command and from the route itself. */
function expected(link: string, name: string, offsets: string) {
  if (["auto", "cyclic", "compacted"].includes(name)) {
    return solve(`${link}&offsets=${offsets}`, "--method", name).makespan;
  }
  const { parts, route } = solve(link).instance;
  const sum = (steps: typeof route) => steps.reduce((total, step) => total + step.duration, 0);
  const load = Math.max(...route.map(({ machine }) => sum(route.filter((step) => step.machine === machine))));
  const conveyor = sum(route) + (parts - 1) * Math.max(...route.map((step) => step.duration));
  return { load, work: parts * load, "one-part": sum(route), conveyor }[name];
}

async function figures(page: Page) {
  await expect(page.locator(".lesson dd:not([data-value])")).toHaveCount(0);
  return page
    .locator(".lesson dd")
    .evaluateAll((all) =>
      all.map(({ dataset }) => ({ name: dataset.figure!, offsets: dataset.offsets!, value: Number(dataset.value) })),
    );
}

test("every step of every lesson has its link, its picture and the solver's figures", async ({ page }) => {
  test.setTimeout(300_000);
  await page.goto("./");
  await button(page, "Learn").click();
  await page.getByRole("button", { name: /^1\. / }).click();
  const inPaper: string[] = [];
  let checked = 0;
  for (let lesson = 1; lesson <= 7; lesson++) {
    for (let step = 1, steps = 1; step <= steps; step++) {
      await expect(page).toHaveURL(new RegExp(`&lesson=${lesson}\\.${step}(&|$)`));
      const progress = (await page.locator(".lesson-steps").textContent())!;
      steps = Number(progress.split(" of ")[1]);
      await expect(page.locator(".view svg:not(.icon) text").first()).toBeVisible();
      await expect(
        page.locator(".lesson .notice, .toast.fault, .faulty, .view .stale, .view .flaw:not(:empty)"),
      ).toHaveCount(0);
      for (const { name, offsets, value } of await figures(page)) {
        if (name === "paper") inPaper.push(`${lesson}.${step}: ${value}`);
        else expect(value, `${lesson}.${step} ${name}`).toBe(expected(page.url(), name, offsets));
        checked++;
      }
      if (await page.getByTestId("makespan").count()) {
        await expect(page.getByTestId("makespan")).toHaveAttribute("data-value", `${solve(page.url()).makespan}`);
      }
      await page.keyboard.press("ArrowRight");
    }
  }
  await expect(button(page, "Next step")).toHaveAttribute("aria-disabled", "true");
  expect(inPaper).toEqual(["5.5: 10", "6.2: 25", "6.4: 21"]);
  expect(checked).toBeGreaterThan(60);
});

test("the route can be edited in a lesson, and the figures follow it", async ({ page }) => {
  await page.goto("./#lesson=6.4");
  await solved(page, 22);
  await expect.poll(async () => (await figures(page)).map(({ value }) => value)).toEqual([24, 22, 21]);
  await page.getByTestId("parts").fill("6");
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(".lesson .notice")).toBeVisible();
  await expect(page).toHaveURL(/parts=6.*lesson=6\.4/);
  const links = ["0,2,5,10", "0,2,6,14"].map((offsets) => expected(page.url(), "compacted", offsets));
  await expect.poll(async () => (await figures(page)).map(({ value }) => value)).toEqual(links);
  await button(page, "Restore").click();
  await solved(page, 22);
  await expect(page.locator(".lesson .notice")).toHaveCount(0);
});

test("a lesson does not cost the route that was on screen", async ({ page }) => {
  await page.goto("./#route=Mine:7&parts=2");
  await button(page, "Learn").click();
  await page.getByRole("button", { name: /^4\. / }).click();
  await expect(page.locator(".lesson h3")).toBeVisible();
  await page.locator(".toast").getByRole("button", { name: "Undo" }).click();
  await solved(page, 14);
  await expect(page.locator(".lesson")).toHaveCount(0);
});

test("jobs typed in a lesson come back with undo after a step", async ({ page }) => {
  await page.goto("./#lesson=3.6");
  const job = page.getByLabel("Job J1");
  await job.fill("M1:1 M2:1");
  await button(page, "Previous step").click();
  await expect(job).not.toHaveValue("M1:1 M2:1");
  await page.keyboard.press("Control+z");
  await expect(job).toHaveValue("M1:1 M2:1");
});
