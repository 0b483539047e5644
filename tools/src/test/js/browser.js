// A page in headless Chromium. PageTest serves it, and says in the environment where.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

export const ADDRESS = process.env.RDFPATH_PAGE;

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
after(() => browser.close());

/** A test on a new page, which must run no stray script, break no policy and ask no other host. */
export function onPage(title, body) {
  test(title, async () => {
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    page.on(
      "request",
      (request) => request.url().startsWith(ADDRESS) || faults.push(request.url()),
    );
    page.on(
      "console",
      (message) => /status of 400/.test(message.text()) || faults.push(message.text()),
    );
    try {
      await page.goto(ADDRESS);
      await page.waitForSelector("#examples button");
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await page.close();
    }
  });
}

/** Replaces the editor's text. */
export async function enter(page, query) {
  await page.locator(".CodeMirror").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(query);
}

export async function finished(page) {
  await page.waitForSelector("#answer");
  await page.waitForSelector("#running", { state: "hidden" });
}

export async function ask(page, query) {
  await enter(page, query);
  await page.keyboard.press("Control+Enter");
  await finished(page);
}

/** The text of what a selector finds, with single spaces. */
export async function texts(page, selector) {
  return (await page.locator(selector).allInnerTexts()).map((text) =>
    text.replace(/\s+/g, " ").trim(),
  );
}

/** What the picture says of itself. */
export function picture(page) {
  return page.getAttribute("#picture", "aria-label");
}

/** Clicks where a node is drawn. Cytoscape keeps its instance on its container. */
export async function clickNode(page, label) {
  const position = await page.locator("#picture").evaluate(
    (container, wanted) =>
      container._cyreg.cy
        .nodes()
        .filter((node) => node.data("label") === wanted)
        .renderedPosition(),
    label,
  );
  await page.click("#picture", { position });
}

/** The nodes' labels that are drawn, with their size and place on the screen. */
export function labels(page) {
  return page.locator("#picture").evaluate(async (container) => {
    await new Promise(requestAnimationFrame);
    const graph = container._cyreg.cy;
    return graph
      .nodes()
      .filter((node) => node.style("label") !== "")
      .map((node) => ({
        pixels: node.numericStyle("font-size") * graph.zoom(),
        box: node.renderedBoundingBox({ includeNodes: false }),
      }));
  });
}
