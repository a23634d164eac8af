// The same searches in Chromium and natively, one after the other. scripts/bench runs it.
import { execFileSync } from "node:child_process";
import { type Page, test } from "@playwright/test";

const REPEATS = 5;

/** Park and Miller's generator, so that the routes are the same everywhere. */
function randomRoute(seed: number, operations: number, machines: number): string {
  let state = seed;
  const below = (limit: number): number => (state = (state * 48271) % 2147483647) % limit;
  return Array.from({ length: operations }, () => `M${String(below(machines))}:${String(1 + below(99))}`).join(",");
}

/** None is proven, so each spends the whole default budget. */
const CASES: Record<string, string> = {
  "60 operations, 10 parts": `route=${randomRoute(1, 60, 12)}&parts=10`,
  "100 operations, 200 parts": `route=${randomRoute(2, 100, 10)}&parts=200`,
  "40 operations, 20 parts, WIP limit 5": `route=${randomRoute(3, 40, 10)}&parts=20&wip=5`,
  "400 operations, 25 parts": `route=${randomRoute(4, 400, 60)}&parts=25`,
};

interface Run {
  seconds: number;
  makespan: number;
}

function natively(link: string): Run {
  return JSON.parse(
    execFileSync("target/release/loopshop", ["solve", `#${link}`, "--json"], { encoding: "utf8" }),
  ) as Run;
}

/** Reads the worker's own clock from its last reply. */
async function inBrowser(page: Page, link: string): Promise<Run> {
  await page.goto("about:blank");
  await page.goto(`./#${link}`);
  const [{ makespan }, seconds] = await page.evaluate<[{ makespan: number }, number]>("solved");
  return { seconds, makespan };
}

test("Chromium against native", async ({ page }) => {
  test.setTimeout(0);
  await page.addInitScript(`window.solved = new Promise((resolve) => {
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener("message", ({ data }) => data.Finished && resolve(data.Finished.Solved));
      }
    };
  })`);
  for (const [name, link] of Object.entries(CASES)) {
    const [native, browser]: [Run[], Run[]] = [[], []];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      native.push(natively(link));
      browser.push(await inBrowser(page, link));
    }
    test.expect(browser[0].makespan).toBe(native[0].makespan);
    const [here, there] = [native, browser].map((runs) => Math.min(...runs.map((run) => run.seconds)));
    console.log(
      `${name}: native ${here.toFixed(2)} s, Chromium ${there.toFixed(2)} s, ratio ${(there / here).toFixed(2)}`,
    );
  }
});
