// One solve, by the command or by the page.
import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import { COMMAND } from "../tests/browser/page.js";

export interface Run {
  seconds: number;
  makespan: number;
}

export function natively(link: string): Run {
  return JSON.parse(execFileSync(COMMAND, ["solve", `#${link}`, "--json"], { encoding: "utf8" })) as Run;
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
