import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "./page.js";

const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const fragments = pages.flatMap((name) =>
  [...readFileSync(name, "utf8").matchAll(/http:\/\/localhost:8080\/(#[^\s)`"]+)/g)].map((match) => match[1]),
);

test("every link in the docs opens a picture without a complaint", async ({ page }) => {
  test.setTimeout(180_000);
  expect(fragments.length).toBeGreaterThan(20);
  for (const fragment of new Set(fragments)) {
    await test.step(fragment, async () => {
      await page.goto("about:blank");
      await page.goto(`./${fragment}`);
      await expect(page.locator(".view svg:not(.icon) text").first()).toBeVisible();
      await expect(page.locator(".toast.fault, .faulty, .view .flaw:not(:empty)")).toHaveCount(0);
    });
  }
});
