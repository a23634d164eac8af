// What the benchmarks share: seeded routes, and one solve by the command or by the page.
import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";

export interface Run {
  seconds: number;
  makespan: number;
}

/** Whole numbers below a limit, by Park and Miller's generator, so that they are the same everywhere. */
export function generator(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

export function natively(link: string): Run {
  return JSON.parse(
    execFileSync("target/release/loopshop", ["solve", `#${link}`, "--json"], { encoding: "utf8" }),
  ) as Run;
}

/** Call it once, before `inBrowser`. */
export async function listenToWorker(page: Page) {
  await page.addInitScript(`window.solved = new Promise((resolve) => {
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener("message", ({ data }) => data.Finished && resolve(data.Finished.Solved));
      }
    };
  })`);
}

/** Reads the worker's own clock from its last reply. */
export async function inBrowser(page: Page, link: string): Promise<Run> {
  await page.goto("about:blank");
  await page.goto(`./#${link}`);
  const [{ makespan }, seconds] = await page.evaluate<[{ makespan: number }, number]>("solved");
  return { seconds, makespan };
}
