// How soon input past a limit is refused, and how reading, checking, drawing and typing grow with the route.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { constants, deflateRawSync, deflateSync } from "node:zlib";
import { expect, type Page, test } from "@playwright/test";
import { COMMAND, longRoute, readyReader } from "../tests/browser/page.js";
import { median } from "./support.js";

const REPEATS = 5;

function saved(name: string, content: string | Buffer) {
  mkdirSync(test.info().outputDir, { recursive: true });
  writeFileSync(test.info().outputPath(name), content);
  return test.info().outputPath(name);
}

/** The median, in milliseconds. */
async function timed(measure: () => number | Promise<number>) {
  const times: number[] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) times.push(await measure());
  return Math.round(10 * median(times)) / 10;
}

/** Within 1 GB of memory. */
function command(...words: string[]) {
  const began = performance.now();
  const script = 'ulimit -v 1000000 && exec "$0" "$@"';
  const done = spawnSync("sh", ["-c", script, COMMAND, ...words], { encoding: "utf8", maxBuffer: 1e9 });
  return { ...done, milliseconds: performance.now() - began };
}

function timedCommand(status: number, ...words: string[]) {
  return timed(() => {
    const done = command(...words);
    expect(done.status, done.stderr).toBe(status);
    return done.milliseconds;
  });
}

/** From the file's choice to the preview's verdict. */
async function preview(page: Page, path: string, verdict: string) {
  const waiting = await page.evaluateHandle((verdict) => {
    let began = 0;
    addEventListener("change", () => (began = performance.now()), { capture: true, once: true });
    const time = new Promise<number>((resolve) => {
      new MutationObserver((_, observer) => {
        if (!document.querySelector(verdict)) return;
        observer.disconnect();
        resolve(performance.now() - began);
      }).observe(document.body, { childList: true, subtree: true, attributes: true });
    });
    return { time };
  }, verdict);
  await page.locator("#open-file").setInputFiles(path);
  const milliseconds = await waiting.evaluate(({ time }) => time);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  return milliseconds;
}

async function load(page: Page, fragment: string) {
  await page.goto("about:blank");
  await page.goto(`./#${fragment}`);
  await readyReader(page);
}

/** Raw deflate data of that many megabytes of spaces. */
function spaces(megabytes: number) {
  const block = deflateRawSync(Buffer.alloc(1e6, " "), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array<Buffer>(megabytes).fill(block), deflateRawSync("")]);
}

/** A zip of 4 GB. With `isSizeHidden` its directory leaves the size to a descriptor, as streaming writers do. */
function zipBomb(isSizeHidden: boolean) {
  const [name, data] = [Buffer.from("xl/worksheets/sheet1.xml"), spaces(4000)];
  const common = Buffer.alloc(26);
  common.writeUInt16LE(20, 0);
  common.writeUInt16LE(isSizeHidden ? 8 : 0, 2);
  common.writeUInt16LE(8, 4);
  common.writeUInt32LE(data.length, 14);
  common.writeUInt32LE(4e9, 18);
  common.writeUInt16LE(name.length, 22);
  const entry = Buffer.concat([Buffer.from("PK\x03\x04"), common, name, data]);
  const directory = Buffer.concat([Buffer.from("PK\x01\x02\x14\x00"), common, Buffer.alloc(14), name]);
  const end = Buffer.concat([Buffer.from("PK\x05\x06\0\0\0\0\x01\0\x01\0"), Buffer.alloc(10)]);
  end.writeUInt32LE(directory.length, 12);
  end.writeUInt32LE(entry.length, 16);
  return Buffer.concat([entry, directory, end]);
}

test("refusals", async ({ page }) => {
  test.setTimeout(0);
  const step = { machine: "A", duration: 1 };
  const instance = (fields: object) => JSON.stringify({ version: 1, route: [step], ...fields });
  const fixture = (name: string) => readFileSync(`tests/fixtures/sheets/${name}`);
  const packed = Buffer.concat([deflateSync("").subarray(0, 2), spaces(700)]);
  const files: Record<string, string | Buffer> = {
    "2,001 steps": "A,1\n".repeat(2001),
    "490,000 steps in a sheet": "Machine,Time\n" + "Turning centre,12.5\n".repeat(490_000),
    "2,500,000 rows": "A,1\n".repeat(2_500_000),
    "2,500,000 steps of route text": "A:1 ".repeat(2_500_000),
    "300,000 steps in JSON": instance({ route: Array(300_000).fill(step) }),
    "a file of 11 MB": "A,1\n".repeat(2_750_000),
    "a result of 101 MB": `{${" ".repeat(101e6)}`,
    "a name of 9 MB": `${"x".repeat(9e6)},1\nB,2`,
    "too many parts": instance({ parts: 1e9 + 1 }),
    "a makespan past 10^15": instance({ parts: 1e9, route: [{ ...step, duration: 1e7 }] }),
    "JSON 5,000,000 deep": `{"version":1,"route":${"[".repeat(5e6)}`,
    "a link of 700 MB": `#v=1&z=${packed.toString("base64url")}`,
    "an xlsx of 4 GB": zipBomb(false),
    "an xlsx of 4 GB, streamed": zipBomb(true),
    "an ods of 16,000,000,000 cells": fixture("repeated.ods"),
    "an xls of 16,000,000 cells": fixture("far-cell.xls"),
    "an xls of 120 MB in shared strings": fixture("one-long-string.xls"),
  };
  await load(page, "route=A:1");
  const rows: Record<string, object> = {};
  for (const [name, content] of Object.entries(files)) {
    const path = saved("input", content);
    expect(command("solve", path).stderr, name).toContain("limit");
    rows[name] = {
      "command, ms": await timedCommand(2, "solve", path),
      "page, ms": await timed(() => preview(page, path, ".open-fault")),
    };
  }
  console.table(rows);
});

/** From an edit of a field to the end of the next frame, and to the new chart's frame. */
function edit(page: Page, selector: string, text: string) {
  return page.evaluate(
    async ([selector, text]) => {
      const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const makespan = () => document.querySelector<HTMLElement>("[data-testid=makespan]")?.dataset.value;
      const input = document.querySelector<HTMLInputElement>(selector)!;
      const before = makespan();
      await frame();
      const began = performance.now();
      input.value = text;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await frame();
      const typed = performance.now() - began;
      while ([before, undefined].includes(makespan())) await frame();
      return { typed, drawn: performance.now() - began };
    },
    [selector, text],
  );
}

test("200 against 2,000 operations", async ({ page }) => {
  test.setTimeout(0);
  const rows: Record<string, Record<string, number>> = {};
  for (const operations of [200, 2000]) {
    const record = (name: string, time: number) => ((rows[name] ??= {})[`${operations}, ms`] = time);
    const route = longRoute(operations, 40);
    const lines = route.split(",").map((step, at) => `${at + 1},Work ${at},${step.replace(":", ",")}`);
    const sheet = saved("route.csv", ["Op,Operation,Machine,Time", ...lines].join("\n"));
    const result = saved("result.json", command("solve", sheet, "--parts=1", "--json").stdout);
    record("command: read a sheet", await timedCommand(0, "link", sheet));
    record("command: check a result", await timedCommand(0, "check", result));

    // One part needs no search, so what is timed is the page.
    await load(page, `route=${route}&parts=1`);
    record("page: read a sheet", await timed(() => preview(page, sheet, ".open-summary")));
    let duration = 1000;
    const inTable = () => edit(page, "#duration-0", `${++duration}`);
    const inText = () => edit(page, "[data-testid=route-text]", route.replace(":1,", `:${++duration},`));
    record("page: a key in the table", await timed(async () => (await inTable()).typed));
    record("page: a key in the text", await timed(async () => (await inText()).typed));
    record("page: a key to the new chart", await timed(async () => (await inTable()).drawn));
  }
  console.table(rows);
});
