import { button, expect, open, routeText, solved, test } from "./page.js";

test("a link in Russian has its plurals, decimal marks and errors", async ({ page }) => {
  await open(page, "route=A:1.5,B:2,A:0.25&parts=21&lang=ru");
  await expect(page.locator("html")).toHaveAttribute("lang", "ru");
  await expect(page.locator(".subject")).toContainText("21 деталь · 3 операции на 2 машинах");
  await expect(page.getByTestId("makespan")).toHaveText("43,75");
  await expect(page.getByTestId("makespan")).toHaveAttribute("data-value", "43.75");
  await routeText(page).fill("A:x");
  await expect(page.locator(".explanation")).toContainText(/Операция 1.*«x»/);
});

test("switching keeps the work, the undo history and the focus, and is remembered", async ({ page }) => {
  await open(page, "route=A:1,B:2&parts=2");
  await page.getByTestId("parts").fill("3");
  await button(page, "RU").click();
  await expect(button(page, "EN")).toBeFocused();
  await expect(page).toHaveURL(/parts=3&lang=ru/);
  await button(page, "Отменить").click();
  await solved(page, 5);
  await expect(page.getByTestId("status")).toHaveText("оптимально");

  await page.goto("about:blank");
  await open(page);
  await expect(page.getByTestId("status")).toHaveText("оптимально");
});

test.describe("in a Russian browser", () => {
  test.use({ locale: "ru-RU" });

  test("the page is Russian and its link says so, unless the link says otherwise", async ({ page }) => {
    await open(page, "route=A:1");
    await expect(page.getByTestId("status")).toHaveText("оптимально");
    await expect(page).toHaveURL(/lang=ru/);
    await open(page, "route=A:1&lang=en");
    await expect(page.getByTestId("status")).toHaveText("optimal");
  });
});

test("a link that only chooses the language opens the first example", async ({ page }) => {
  await open(page, "lang=ru");
  await solved(page, 22);
  await expect(page.getByTestId("status")).toHaveText("оптимально");
});
