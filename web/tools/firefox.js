/**
 * Types a text into each page in Firefox, which Playwright cannot drive, and prints as JSON what
 * the page then shows. Usage: node firefox.js FIREFOX TEXT VERTEX ADDRESS...
 */
import puppeteer from "puppeteer-core";

const [executablePath, text, vertex, ...addresses] = process.argv.slice(2);
const browser = await puppeteer.launch({ browser: "firefox", executablePath });
const results = [];
try {
  for (const address of addresses) {
    const page = await browser.newPage();
    /** @type {string[]} */
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    page.setDefaultTimeout(120_000);
    await page.goto(address);
    await page.locator("#editor [contenteditable]").click();
    await page.evaluate(() =>
      getSelection()?.selectAllChildren(document.activeElement ?? document),
    );
    await page.keyboard.type(text);
    const failed = "#status[data-state=error]";
    await page.waitForSelector(`body:has([data-vertex="${vertex}"]) [data-state=ready], ${failed}`);
    if (address.startsWith("http")) await page.waitForSelector("html[data-offline=ready]");
    const status = await page.$eval("#status", (line) => line.textContent);
    const disks = await page.$$eval("#drawing circle[data-vertex]", (circles) =>
      circles.map(({ dataset }) => [dataset.vertex, Number(dataset.x), Number(dataset.y)]),
    );
    results.push({ status, disks, errors });
    await page.close();
  }
} finally {
  await browser.close();
}
console.log(JSON.stringify(results));
