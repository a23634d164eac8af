// Reads tasks from a trace, since the Long Tasks API says nothing below 50 ms.
import type { Browser, Page } from "@playwright/test";

const MARK = "the page's main thread";

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds. */
  dur?: number;
  /** The part of that in which the thread had a core. */
  tdur?: number;
}

/** In milliseconds, with style, layout and paint. The two may be of different tasks. */
export interface Longest {
  elapsed: number;
  onCore: number;
}

/** `act` should use no locator: those search on the main thread. */
export async function longestTask(browser: Browser, page: Page, act: () => Promise<unknown>): Promise<Longest> {
  await browser.startTracing(page, { categories: ["toplevel", "blink.user_timing"] });
  await act();
  await page.evaluate((mark) => new Promise(requestAnimationFrame).then(() => void performance.mark(mark)), MARK);
  // The trace has no length for a task that is still running.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };
  const main = traceEvents.find(({ name }) => name === MARK);
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name.endsWith("RunTask") && pid === main?.pid && tid === main.tid,
  );
  if (tasks.length === 0) throw new Error("the trace holds no task of the page's main thread");
  const most = (key: "dur" | "tdur") => tasks.reduce((longest, task) => Math.max(longest, (task[key] ?? 0) / 1e3), 0);
  return { elapsed: most("dur"), onCore: most("tdur") };
}
