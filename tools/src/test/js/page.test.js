// The graph is in ../resources/page.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import {
  ADDRESS,
  ask,
  clickNode,
  enter,
  finished,
  labels,
  onPage,
  picture,
  texts,
} from "./browser.js";

async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(control)]);
  return readFile(await file.path());
}

onPage("the first view shows the graph, and examples that have answers", async (page) => {
  assert.match(await page.textContent("#size"), /^52\striples · .* 2\sclasses$/);
  const entries = await texts(page, "#lists button");
  assert.ok(entries.includes("road 6") && entries.includes("Town 5"), `${entries}`);
  const examples = await page.locator("#examples button").count();
  assert.ok(examples >= 5);
  for (let index = 0; index < examples; index++) {
    await page.locator("#examples button").nth(index).click();
    await finished(page);
    assert.match(await page.textContent("#status"), /^[1-9]/, await page.textContent("#error"));
    await page.goBack();
  }
});

onPage("paths show as a graph and a table, and lead on to their nodes", async (page) => {
  await ask(page, "named(Aston) :: road(2) [people = min(900)]");
  assert.deepEqual((await texts(page, "tbody tr")).sort(), [
    "2 Aston road → Bridge End road → Cliff",
    "2 Aston road → Dale road → Eastwick",
  ]);
  assert.equal(await picture(page), "A graph of 5 nodes and 4 edges");
  await page.locator("tbody tr", { hasText: "Cliff" }).locator("td").first().click();
  assert.match(await picture(page), /lit: Aston, Bridge End, Cliff$/);
  await clickNode(page, "Cliff");
  await page.waitForSelector("#details h2:text('Cliff')");
  assert.deepEqual(await texts(page, "#details dd"), ["Cliff", "4500"]);
  await page.getByRole("button", { name: "Draw type →" }).click();
  assert.equal(await picture(page), "A graph of 6 nodes and 5 edges");
  await page.click("#details button:text('Dale')");
  await page.waitForSelector("#details h2:text('Dale')");
  assert.equal(await picture(page), "A graph of 6 nodes and 6 edges");
  await page.getByRole("tab", { name: "Plan" }).click();
  assert.match(await page.textContent("#plan:visible"), /expected rows[\s\S]*road/);
});

onPage("SPARQL shows with names, and groups as a chart", async (page) => {
  await ask(page, "SELECT ?town ?people { ?town :people ?people } ORDER BY DESC(?people) LIMIT 2");
  assert.deepEqual(await texts(page, "#chart li .term, #chart .count"), [
    "Cliff",
    "4,500",
    "Aston",
    "1,200",
  ]);
  const [long, short] = await page
    .locator(".track span")
    .evaluateAll((bars) => bars.map((bar) => bar.offsetWidth));
  assert.ok(Math.abs(long / short - 4500 / 1200) < 0.05);
  await ask(page, "SELECT ?x ?none { :t4 :road ?x OPTIONAL { ?x :road ?none } }");
  assert.deepEqual(await texts(page, "tbody td"), ["Eastwick", ""]);
  await ask(page, "CONSTRUCT WHERE { :t1 :road ?to }");
  assert.equal(await picture(page), "A graph of 4 nodes and 3 edges");
  await ask(page, "ASK { :t5 :road ?to }");
  assert.deepEqual(await texts(page, "tbody td"), ["false"]);
});

onPage("the editor completes names, edges and functions", async (page) => {
  await page.locator(".CodeMirror").click();
  for (const [typed, offer] of [
    ["named(bri", "Bridge End"],
    [" :: ro", "road"],
    [".dista", "distance("],
    ["clif", "Cliff (Town)"],
  ]) {
    await page.keyboard.type(typed);
    await page.waitForFunction(
      (only) => document.querySelector(".CodeMirror-hints")?.textContent === only,
      offer,
    );
    await page.keyboard.press("Enter");
  }
  assert.deepEqual(await texts(page, ".CodeMirror-code"), [
    "named('Bridge End') :: road.distance(named(Cliff)",
  ]);
});

onPage("an error is marked where it is, in either language", async (page) => {
  await enter(page, "t1 ::\n  road > ] road ");
  await page.waitForSelector("#syntax-error:has-text('line 2, column 10')");
  assert.deepEqual(await texts(page, ".wrong"), ["]"]);
  await ask(page, "t1 :: road > raod");
  assert.match(await page.textContent("#error"), /did you mean 'road'/);
  assert.deepEqual(await texts(page, ".wrong"), ["raod"]);
  await ask(page, "SELECT * {\n ?a nowhere:b ?c }");
  assert.deepEqual(await texts(page, ".wrong"), ["nowhere:b"]);
});

onPage("two nodes are connected by keyboard, by steps and by cost", async (page) => {
  await page.focus("#tab-query");
  await page.keyboard.press("ArrowRight");
  await page.focus("#from");
  await page.keyboard.type("as");
  await page.waitForSelector("#from-list [role=option]:has-text('Aston')");
  await page.keyboard.press("Tab");
  await page.keyboard.type("dale");
  await page.keyboard.press("Enter");
  await finished(page);
  assert.equal(
    await page.textContent("#connect-query"),
    "named(Aston) :: road(*).distance(named(Dale))",
  );
  assert.deepEqual(await texts(page, "tbody td:first-child"), ["1", "2", "3"]);
  await page.selectOption("#cost", { label: "km" });
  await page.click("#connect");
  await page.waitForSelector("#connect-query:has-text('road {cost(km)} (*)')");
  await finished(page);
  assert.deepEqual(await texts(page, "tbody td:first-child"), ["45", "60", "100"]);
  await page.fill("#from", "Eastwick");
  await page.click("#connect");

  await page.waitForSelector("tbody tr:has-text('Eastwick ← road Dale')");
  await page.fill("#from", "Nowhere");
  await page.click("#connect");
  await page.waitForSelector("#connect-problem:has-text('Nowhere')");
  assert.ok(await page.isHidden("#answer"));
});

onPage("a long query shows progress, and cancelling stops it on the server", async (page) => {
  await enter(page, "* :: note [matches('(.*a){40}x')]");
  await page.click("#run");
  await page.waitForSelector("#stage:has-text('1 s · ')");
  await page.click("#cancel");
  assert.equal(await page.textContent("#status"), "Cancelled");
  await ask(page, "* :: road.count()");
  assert.equal(await page.textContent("#error"), "");
  assert.deepEqual(await texts(page, "tbody td"), ["6"]);
});

onPage("hostile text stays text", async (page) => {
  const image = "<img src=x onerror=alert(1)>";
  await ask(page, "trap :: *");
  assert.ok(
    (await texts(page, "tbody tr")).includes(`1 ${image} note → <script>alert(2)</script>`),
  );
  await page.click("tbody button:text('alert(4)')");
  await page.waitForSelector("#details .whole:text('<javascript:alert(4)>')");
  await page.locator("#details button.term").first().click();
  await page.waitForSelector("#details h2:has-text('onerror')");
  await ask(page, "trap :: *.count(by start)");
  await page.click("#tab-connect");
  await page.fill("#from", "<im");
  await page.waitForSelector("#from-list [role=option]");
  assert.deepEqual(await texts(page, "#from-list strong"), [image]);
  assert.equal(await page.locator("main img, body script, body b, a[href^=javascript]").count(), 0);
  const policy = (await fetch(ADDRESS)).headers.get("Content-Security-Policy");
  assert.match(policy, /^default-src 'none'; script-src 'self';/);
  assert.doesNotMatch(policy, /unsafe|\*/);
});

onPage("a large answer shows its first part, and downloads whole", async (page) => {
  await ask(page, "SELECT ?a ?d { ?a ?b ?c . ?d ?e ?f }");
  assert.match(await page.textContent("#status"), /^The first 1,000 rows/);
  assert.equal(`${await download(page, "#save-csv")}`.trim().split("\n").length, 1 + 52 * 52);
  await ask(page, "* :: (* | ^*)(4)");
  assert.match(await page.textContent("#notices"), /more than these 1,000 rows/);
  assert.ok(`${await download(page, "#save-csv")}`.split("\n").length > 2000);
  assert.equal((await download(page, "#save-image")).toString("latin1", 1, 4), "PNG");
});

onPage("a link restores the query and its options, in a narrow window too", async (page) => {
  await page.selectOption("#cycles", "none");
  await ask(page, "t4 :: (road | ^road)(2) # & + % é");
  const [link, rows] = [page.url(), await texts(page, "tbody tr")];
  await page.goto("about:blank");
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(link);
  await finished(page);
  assert.deepEqual(await texts(page, ".CodeMirror-code"), ["t4 :: (road | ^road)(2) # & + % é"]);
  assert.deepEqual(await texts(page, "tbody tr"), rows);
  assert.equal(rows.length, 4);
  await page.focus("tbody tr");
  for (const key of ["ArrowDown", "ArrowRight", "Enter"]) {
    await page.keyboard.press(key);
  }
  await page.waitForSelector("#details h2:text('Dale')");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.keyboard.press("Escape");
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Dale");
});

onPage("only the costs of the chosen edges are offered", async (page) => {
  await page.click("#tab-connect");
  assert.deepEqual(await texts(page, "#cost option"), ["steps", "km", "people"]);
  await page.selectOption("#cost", { label: "people" });
  await page.click("#edges-summary");
  await page.getByLabel("home", { exact: false }).check();
  assert.equal(await page.inputValue("#cost"), "[cost(people)]");
  await page.getByRole("checkbox", { name: "road" }).uncheck();
  assert.deepEqual(await texts(page, "#cost option"), ["steps"]);
  await page.check("#both-ways");
  assert.deepEqual(await texts(page, "#cost option"), ["steps", "votes"]);
});

onPage("a cost that only the wider search offers is kept", async (page) => {
  await page.click("#tab-connect");
  await page.fill("#from", "alert(4)");
  await page.fill("#to", "trap");
  await page.click("#connect");
  await page.waitForSelector("tbody tr");
  await page.selectOption("#cost", { label: "votes" });
  await page.click("#connect");
  await page.waitForSelector("#connect-query:has-text('[cost(votes)]')");
  await finished(page);
  assert.deepEqual(await texts(page, "tbody td:first-child"), ["7"]);
});

onPage("a chart says which groups it shows", async (page) => {
  const pairs = "{ ?a ?b ?c . ?d ?e ?f } GROUP BY ?a ?c ?f";
  for (const [query, title] of [
    ["* :: road.count(by end)", /^count by end$/],
    [`SELECT ?a (COUNT(*) AS ?n) ${pairs}`, /^n by a: the first 50 rows, in the query's order/],
  ]) {
    await ask(page, query);
    assert.match(await page.textContent("#chart h2"), title);
  }
  const titles = await page.evaluate(async () => {
    const { showChart } = await import("./page/chart.js");
    const term = { kind: "literal", value: "1", datatype: "", language: "", name: "1" };
    const rows = Array(1000).fill({ cells: [term, term] });
    return [true, false].map((ranked) => {
      showChart({ kind: "summaries", columns: ["end", "count"], rows, more: true, ranked });
      return document.querySelector("#chart h2").textContent;
    });
  });
  assert.equal(titles[0], "count by end: the 50 largest groups");
  assert.match(titles[1], /the 50 largest of 1,000 groups, not of all/);
});

onPage("labels can be read in a narrow window, and zooming in shows the rest", async (page) => {
  await page.setViewportSize({ width: 380, height: 640 });
  await ask(page, "* :: *");
  const shown = await labels(page);
  assert.ok(shown.length >= 10);
  for (const { pixels, box } of shown) {
    assert.ok(pixels > 11.9, `${pixels}`);
    const [x, y] = [(box.x1 + box.x2) / 2, (box.y1 + box.y2) / 2];
    const over = shown.filter(({ box: b }) => b.x1 < x && x < b.x2 && b.y1 < y && y < b.y2);
    assert.equal(over.length, 1);
  }
  const [drawn, legend] = await Promise.all(
    ["#picture", "#legend"].map((id) => page.locator(id).boundingBox()),
  );
  assert.ok(legend.y >= drawn.y + drawn.height);
  assert.ok(await page.isVisible("#zoom-hint"));
  for (let i = 0; i < 6; i++) {
    await page.click("#zoom-in");
  }
  assert.match(await picture(page), new RegExp(` ${(await labels(page)).length} nodes`));
  assert.ok(await page.isHidden("#zoom-hint"));
});

onPage("an option stands out unless it has its default", async (page) => {
  const look = (id) => page.locator(id).evaluate((box) => getComputedStyle(box).backgroundColor);
  const usual = await look("#cycles");
  await page.click("#examples button:has-text('five shortest')");
  assert.notEqual(await look("#cycles"), usual);
  assert.notEqual(await look("#shortest"), usual);
  await page.selectOption("#cycles", "");
  assert.equal(await look("#cycles"), usual);
});
