// What the browser tests share.
import { test as base, expect, type Page } from "@playwright/test";

export { expect };

/** Every test also fails on a panic, a breach of the content security policy, or a request to another origin. */
export const test = base.extend<{ faults: string[] }>({
  faults: [
    async ({ page, baseURL }, use) => {
      const faults: string[] = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
      page.on("request", (request) => request.url().startsWith(baseURL!) || faults.push(request.url()));
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** The paper's programme takes many seconds on this, and fits its memory. */
export const LONG_DP = "route=A:1,B:1,C:1,D:1,E:1,F:1,G:1,H:1,A:1,B:1,C:1,D:1,E:1&parts=10&method=unit-dp";

export async function open(page: Page, fragment = "") {
  await page.goto(fragment ? `./#${fragment}` : "./");
  await solved(page);
}

export async function solved(page: Page, makespan?: number) {
  if (makespan !== undefined) await expect(page.getByTestId("makespan")).toHaveAttribute("data-value", `${makespan}`);
  await hasStatus(page, /optimal|feasible/);
  await expect(page.getByTestId("gantt").locator("text").first()).toBeVisible();
}

export function hasStatus(page: Page, status: string | RegExp) {
  return expect(page.getByTestId("status")).toHaveAttribute("data-value", status);
}

export function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

export function field(page: Page, name: string) {
  return page.getByLabel(name, { exact: true });
}

export function bar(page: Page, part: number, op: number) {
  return page.getByTestId("gantt").locator(`[data-part="${part}"][data-op="${op}"]`);
}

/** The bars that are drawn singly, by part and then by operation. */
export async function bars(page: Page) {
  const found = await page
    .getByTestId("gantt")
    .locator("[data-part]")
    .evaluateAll((all) =>
      all.map(({ dataset }) => ({
        part: +dataset.part!,
        op: +dataset.op!,
        start: +dataset.start!,
        end: +dataset.end!,
      })),
    );
  return found.sort((a, b) => a.part - b.part || a.op - b.op);
}

export function longRoute(operations: number, machines: number) {
  return Array.from(
    { length: operations },
    (_, at) => `Tool${(at * at + 7 * at) % machines}:${1 + ((at * 37) % 90)}`,
  ).join(",");
}

/** The worker of the page's own solve. That of the file reader stands by too. */
export function solverWorker(page: Page) {
  return page.workers().find((worker) => worker.url().includes("solver"))!;
}
