// The other tests run in Chromium. Playwright needs a Firefox of its own making, so Puppeteer drives the installed one.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { launch, type Page } from "puppeteer-core";

const test = base.extend<{ firefox: Page }>({
  firefox: async ({ baseURL, viewport }, use) => {
    const downloads = test.info().outputPath("downloads");
    mkdirSync(downloads);
    const browser = await launch({
      browser: "firefox",
      executablePath: process.env.FIREFOX,
      defaultViewport: viewport,
      extraPrefsFirefox: { "browser.download.dir": downloads, "browser.download.folderList": 2 },
    });
    try {
      const [page, faults] = [await browser.newPage(), [] as unknown[]];
      page.on("pageerror", (error) => faults.push(error));
      page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
      await page.goto(baseURL!);
      await solved(page, 22);
      await use(page);
      expect(faults).toEqual([]);
    } finally {
      await browser.close();
    }
  },
});
test.describe.configure({ timeout: 120_000 });

async function solved(page: Page, makespan: number) {
  await page.waitForSelector(`[data-testid=makespan][data-value="${makespan}"]`);
  await page.waitForSelector("[data-testid=status][data-value=optimal]");
  await page.waitForSelector(`[data-testid=gantt] [data-end="${makespan}"]`, { visible: true });
}

function bars(page: Page) {
  return page.$$eval("[data-testid=gantt] [data-part]", (all) => all.map((bar) => bar.outerHTML));
}

async function typeOver(page: Page, testId: string, text: string) {
  await page.click(`[data-testid=${testId}]`, { count: 3 });
  await page.keyboard.type(text);
}

/** The share of a PNG's pixels that are neither white, grey nor black. It runs in the page. */
async function colouredShare(base64: string) {
  const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
  const canvas = new OffscreenCanvas(picture.width, picture.height).getContext("2d")!;
  canvas.drawImage(picture, 0, 0);
  const { data } = canvas.getImageData(0, 0, picture.width, picture.height);
  let coloured = 0;
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = [data[at], data[at + 1], data[at + 2]];
    if (Math.max(red, green, blue) - Math.min(red, green, blue) > 60) coloured++;
  }
  return coloured / (data.length / 4);
}

test("Firefox solves a typed route, and its link gives the same chart", async ({ firefox }) => {
  await typeOver(firefox, "route-text", "Печь:0,5 Mill:1.25 печь:2");
  await typeOver(firefox, "parts", "3");
  await solved(firefox, 7.75);
  const address = () => firefox.evaluate(() => location.href);
  await expect.poll(address).toContain("parts=3");
  const chart = await bars(firefox);
  expect(chart).toHaveLength(9);

  const other = await (await firefox.browser().createBrowserContext()).newPage();
  await other.goto(await address());
  await solved(other, 7.75);
  expect(await bars(other)).toEqual(chart);
});

test("Firefox exports a PNG with the bars in it", async ({ firefox }) => {
  await firefox.locator("[popovertarget=export]").click();
  await firefox.locator("#export button::-p-text(PNG)").click();
  const folder = test.info().outputPath("downloads");
  // The file has its name before it has its end.
  const finished = () =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".png"))
      .map((name) => readFileSync(`${folder}/${name}`))
      .find((bytes) => bytes.includes("IEND"));
  await expect.poll(finished).toBeDefined();
  expect(await firefox.evaluate(colouredShare, finished()!.toString("base64"))).toBeGreaterThan(0.1);
});
