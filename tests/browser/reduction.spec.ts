import type { Page } from "@playwright/test";
import { hasBar, hasValues, isAccessible } from "./exercise.js";
import { button, expect, field, routeText, solved, test } from "./page.js";

async function openReduction(page: Page, parameters = "") {
  await page.goto(`./#route=A:1,B:2&view=reduction${parameters}`);
  await hasValues(page, { "reduction-status": "done" });
}

function answers(page: Page, verdict: string, jobShop: number, route: number) {
  return hasValues(page, {
    "job-shop-makespan": jobShop,
    "route-makespan": route,
    "job-shop-verdict": verdict,
    "route-verdict": verdict,
  });
}

test("the examples answer yes and no on both sides, and the jobs meet in their window", async ({ page }) => {
  await openReduction(page);
  await answers(page, "yes", 10, 630);
  // Part 3's J1 and part 2's J2 fill the time from 31d to 32d.
  await hasBar(page, "reduction", [3, 5], [310, 312]);
  await hasBar(page, "reduction", [2, 12], [318, 320]);
  for (const words of ["63d = 630", "J2 · M1"]) {
    await expect(page.getByTestId("reduction").getByText(words, { exact: true })).toBeVisible();
  }
  await button(page, "A no example").press("Enter");
  await answers(page, "no", 10, 569);
  await expect(page.getByTestId("reduction-conclusion")).toContainText("they do not fit");
  await isAccessible(page);
});

test("jobs are edited, travel in the link, and can be had back after an example", async ({ page }) => {
  await openReduction(page);
  await field(page, "Job J1").fill('m0:1,5 "<b>":1');
  await field(page, "Job J2").fill("Mill:2 M0:1");
  await field(page, "Job J3").fill("Mill:1");
  await field(page, "Deadline d").fill("3");
  await answers(page, "yes", 3, 189);
  await expect(page.getByText("on the new machine M0'")).toBeVisible();
  await expect(page.getByTestId("reduction").getByText("<b>", { exact: true })).toBeVisible();
  await expect(page).toHaveURL(/j2=Mill:2,M0:1&j3=Mill:1&deadline=3/);
  await page.reload();
  await button(page, "A yes example").click();
  await answers(page, "yes", 10, 630);
  await button(page, "My jobs").click();
  await expect(field(page, "Job J2")).toHaveValue("Mill:2 M0:1");
});

test("wrong input is named at its field, and the last picture is dimmed", async ({ page }) => {
  await openReduction(page);
  for (const [name, text, words] of [
    ["Job J3", "M1:1 M4:1", /“M4” would be a fourth machine/],
    ["Job J2", "", /The job is empty/],
    ["Job J1", "M1:x", /Operation 1: “x” is not a duration/],
    ["Deadline d", "0", /“0” is not a deadline/],
  ] as const) {
    await field(page, name).fill(text);
    await expect(field(page, name)).toHaveAccessibleDescription(words);
    await expect(page.locator(".drawing")).toHaveClass(/stale/);
    await expect(button(page, "Open as a route")).toBeHidden();
  }
});

test("a job longer than the deadline is a plain no", async ({ page }) => {
  await openReduction(page, "&deadline=7");
  await hasValues(page, { "job-shop-verdict": "no", "job-shop-makespan": 10 });
  await expect(page.getByTestId("reduction-conclusion")).toContainText("J2 alone takes 8");
  await expect(page.getByTestId("route-verdict")).toBeHidden();
});

test("the route opens in the editor, and Undo comes back", async ({ page }) => {
  await openReduction(page, "&deadline=9");
  await button(page, "Open as a route").click();
  await solved(page, 569);
  await expect(routeText(page)).toHaveValue(/^M1:36 M0:9 M1:36 M2:36 M3:2 M1:3 M2:2 M2:36/);
  await page.locator(".toast").getByRole("button", { name: "Undo" }).click();
  await answers(page, "no", 10, 569);
  await expect(routeText(page)).toHaveValue("A:1 B:2");
});

test("a link can hide the answer", async ({ page }) => {
  await openReduction(page, "&answer=hidden");
  await expect(page.getByText("Can the jobs finish within d = 10?")).toBeVisible();
  await expect(page.getByTestId("reduction").or(page.getByTestId("job-shop-verdict"))).toHaveCount(0);
  await expect(page.locator('.exercise [aria-pressed="true"]')).toHaveCount(0);
  await button(page, "Reveal the answer").click();
  await answers(page, "yes", 10, 630);
});

test("an example leaves this view, which would not show it", async ({ page }) => {
  await page.goto("./#view=reduction");
  await button(page, "Examples").click();
  await page.locator("#examples .item").first().click();
  await solved(page, 22);
});
