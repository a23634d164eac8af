import { readFileSync } from "node:fs";
import { button, expect, open, routeText, solved, test } from "./page.js";

const fixture = (name: string) => readFileSync(`tests/fixtures/v1/${name}`, "utf8").trim();

test("what version 1 stored in the browser is still there", async ({ page }) => {
  await page.addInitScript((stored) => Object.assign(localStorage, JSON.parse(stored)), fixture("storage.json"));
  await open(page);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await button(page, "Открыть").click();
  await page.getByRole("button", { name: /^Вал & <gear>/ }).click();
  await solved(page, 4001.75);
  await button(page, "Открыть").click();
  await page.getByRole("button", { name: /^A:1/ }).click();
  await expect(routeText(page)).toHaveValue('A:1 "B');
});

test("the links of version 1 open without a complaint", async ({ page }) => {
  for (const link of ["link.txt", "link-with-schedule.txt", "view-links.txt"].flatMap((name) =>
    fixture(name).split("\n"),
  )) {
    await page.goto("about:blank");
    await page.goto(`./#${link.split("#")[1]}`);
    await expect(page.locator(".view svg:not(.icon) text").first()).toBeVisible();
    await expect(page.locator(".toast.fault, .faulty, .view .flaw:not(:empty)"), link).toHaveCount(0);
  }
});
