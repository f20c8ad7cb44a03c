// The SCORM package, unzipped and run in a frame under scorm-again, which commits to a stand-in for the server.
import { createHash } from "node:crypto";
import { strFromU8, unzipSync } from "fflate";
import { choose, expect, fixture, open, press, readText, saveBy, send, test } from "./playground.js";

const TITLE = 'Week <3> & "more"';
const RUNTIME = readText("node_modules/scorm-again/dist/scorm12.min.js");

async function savePackage(page, tasks = "level.over-the-edge*3,level.clones*2") {
  await open(page, { mode: "teach", assignment: `1/T/${tasks}/end` });
  // A control character, as pasted from a PDF, would make the manifest no XML.
  await page.getByLabel("Title").fill(TITLE.replace(" ", "\u0002"));
  await choose(page, "SCORM package");
  await expect(page.getByText("a student can forge it")).toBeVisible();
  return unzipSync((await saveBy(page, "Save the package")).bytes);
}

/** A learning system that keeps each student's data while `up`. `launch()` with no student has no API at all. */
async function learningSystem(page, host, files) {
  const system = { up: true, students: {}, frame: page.frameLocator("iframe") };
  await page.route("**/commit/*", (route) => {
    if (!system.up) return route.fulfill({ status: 500, json: { result: false, errorCode: 101 } });
    system.students[route.request().url().split("/").at(-1)] = route.request().postDataJSON().cmi;
    return route.fulfill({ json: { result: true, errorCode: 0 } });
  });
  system.launch = async (student, sabotage = "") => {
    const { core: { lesson_location = "", lesson_status = "not attempted", score } = {}, suspend_data = "" } =
      system.students[student] ?? {};
    const core = {
      student_id: student,
      student_name: `Student ${student}`,
      lesson_location,
      lesson_status,
      score,
    };
    const api = `<script src="runtime.js"></script><script>
      window.API = new Scorm12API({ lmsCommitUrl: "/commit/${student}", logLevel: 5 });
      API.loadFromJSON(${JSON.stringify({ cmi: { core, suspend_data } })});
      ${sabotage}</script>`;
    const frame = `<iframe src="index.html" title="Package" width="1200" height="680"></iframe>`;
    await host((student ? api : "") + frame, {}, { ...files, "runtime.js": RUNTIME });
    await system.frame.locator("squarely-playground").evaluate((element) => element.ready);
  };
  system.expectScore = (student, raw, status) =>
    expect
      .poll(() => system.students[student]?.core)
      .toMatchObject({ score: { raw }, lesson_status: status, exit: "suspend" });
  return system;
}

async function winFirstTask(frame) {
  await press(frame, "Start →");
  await send(frame, "1.41422");
}

test("the package names its one page, reports, resumes on another device, and keeps students apart", async ({
  page,
  host,
}) => {
  const files = await savePackage(page);
  const manifest = await page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, "application/xml");
    const find = (selector) => xml.querySelector(selector);
    const organization = find(`organization[identifier="${find("organizations").getAttribute("default")}"]`);
    const resource = find(
      `resource[identifier="${organization.querySelector("item").getAttribute("identifierref")}"]`,
    );
    return {
      namespace: xml.documentElement.namespaceURI,
      texts: [...xml.querySelectorAll("schema, schemaversion, title")].map((node) => node.textContent),
      type: resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
      files: [resource, ...resource.children].map((node) => node.getAttribute("href")),
    };
  }, strFromU8(files["imsmanifest.xml"]));
  expect(manifest).toEqual({
    namespace: "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
    texts: ["ADL SCORM", "1.2", TITLE, TITLE],
    type: "sco",
    files: ["index.html", "index.html"],
  });
  expect(Object.keys(files)).toEqual(["imsmanifest.xml", "index.html"]);

  const { launch, frame, students, expectScore } = await learningSystem(page, host, files);
  await launch("a");
  await expectScore("a", "0", "incomplete");
  await winFirstTask(frame);
  await expectScore("a", "50", "incomplete");
  expect(Object.values(students.a.objectives)).toMatchObject([
    { id: "level.over-the-edge", status: "passed", score: { raw: "3", max: "3" } },
    { id: "level.clones", status: "not attempted", score: { raw: "0" } },
  ]);
  await press(frame, "Next task →");
  await send(frame, "1", "3");
  await page.locator("iframe").evaluate((iframe) => (iframe.src = "about:blank"));
  await expect.poll(() => page.evaluate(() => API.isTerminated())).toBe(true);
  await expect.poll(() => students.a.core.lesson_location).toBe("level.clones");

  await launch("b");
  await expect(frame.getByText("0 of 2 done")).toBeVisible();
  await expect(frame.getByText("for Student b")).toBeVisible();
  await expectScore("b", "0", "incomplete");

  await page.evaluate(() => localStorage.clear());
  await launch("a");
  await expect(frame.getByText("1 of 2 done")).toBeVisible();
  expect(await frame.locator("squarely-playground").evaluate(({ level, sides }) => [level, sides])).toEqual([
    "clones",
    "1 x 3",
  ]);
  await press(frame, "Restart");
  await send(frame, "1.00001", "6");
  await expectScore("a", "100", "completed");
  await press(frame, "All done →");
  await expect(frame.getByRole("heading", { name: "Your score: 100 of 100" })).toBeVisible();

  students.c = { suspend_data: fixture("suspend-data-v1.txt").trim(), core: { score: { raw: "75" } } };
  await launch("c");
  await expect(frame.getByText("1 of 2 done")).toBeVisible();
  await expectScore("c", "75", "incomplete");
});

test("a learning system that fails, or is missing, loses no work", async ({ page, host }) => {
  const system = await learningSystem(page, host, await savePackage(page));
  const { launch, frame, students, expectScore } = system;

  // The server goes down in the middle of a visit.
  await launch("a");
  system.up = false;
  await winFirstTask(frame);
  await press(frame, "Score not sent");
  await expect(frame.getByRole("alert")).toContainText("does not answer");
  expect(JSON.parse((await saveBy(frame, "Save my hand-in", page)).bytes)).toMatchObject({
    name: "Student a",
    moves: { "level.over-the-edge": "1.41422" },
  });
  await launch();
  await expect(frame.getByRole("alert")).toContainText("No learning system was found");
  await expect(frame.getByText("0 of 2 done")).toBeVisible();
  system.up = true;
  await launch("a");
  await expectScore("a", "50", "incomplete");

  // Work done with no API goes only to the student who says that it is theirs.
  await launch();
  await winFirstTask(frame);
  await launch("b");
  await press(frame, "No");
  await expectScore("b", "0", "incomplete");
  await launch("c");
  await press(frame, "Yes, add it to my work");
  await expectScore("c", "50", "incomplete");

  // Data that could not be read is not overwritten, and the visit's work joins it once the API answers.
  const before = students.a;
  await page.evaluate(() => localStorage.clear());
  await launch("a", `API.LMSGetValue = () => { throw new Error("Down"); };`);
  await frame.getByRole("button", { name: /Clones/ }).click();
  await send(frame, "1.00001", "6");
  await press(frame, "Your tasks");
  expect(students.a.suspend_data).toBe(before.suspend_data);
  await page.evaluate(() => (API.LMSGetValue = API.lmsGetValue));
  await press(frame, "Try again");
  await expectScore("a", "100", "completed");
});

/**
 * What Moodle's runtime does. A commit sends only the values that changed since the last one, and counts them as sent
 * before the request is made. While it is offline, it answers "true" and sends nothing.
 */
function moodleRuntime() {
  const [values, committed] = [{ "cmi.core.student_id": "a", ...window.resumed }, { ...window.resumed }];
  const isSame = (one, other) => one === other || (one !== "" && Number(one) === Number(other));
  window.server = { ...window.resumed };
  window.API = {
    LMSInitialize: () => "true",
    LMSFinish: () => "true",
    LMSGetLastError: () => "0",
    LMSGetValue: (name) => values[name] ?? "",
    LMSSetValue: (name, value) => ((values[name] = value), "true"),
    LMSCommit() {
      const changed = Object.entries(values).filter(([name, value]) => !isSame(value, committed[name]));
      Object.assign(committed, values);
      if (navigator.onLine && !window.isDown) Object.assign(window.server, Object.fromEntries(changed));
      return "true";
    },
  };
}

/** The activity is this wide with Moodle's default settings. */
async function launchInMoodle(page, host, files, resumed = {}) {
  const frame = `<iframe src="index.html" title="Package" width="714" height="500"></iframe>`;
  await host(
    `<script>window.resumed = ${JSON.stringify(resumed)}; (${moodleRuntime})()</script>${frame}`,
    {},
    files,
  );
  await page
    .frameLocator("iframe")
    .locator("squarely-playground")
    .evaluate((element) => element.ready);
  return page.frameLocator("iframe");
}

test("a win during an outage reaches Moodle's gradebook afterwards, also if the browser never noticed", async ({
  page,
  host,
}) => {
  const files = await savePackage(page);
  await page.clock.install();
  const frame = await launchInMoodle(page, host, files);
  const held = () =>
    page.evaluate(() =>
      ["core.score.raw", "core.lesson_status", "objectives.0.status", "objectives.1.status"].map(
        (name) => server[`cmi.${name}`],
      ),
    );
  await page.context().setOffline(true);
  await winFirstTask(frame);
  await press(frame, "Score not sent");
  await expect(frame.getByRole("alert")).toContainText(
    "You are offline, so your latest score has not been sent",
  );
  expect(await held()).toEqual(["0", "incomplete", "not attempted", "not attempted"]);
  await page.context().setOffline(false);
  await expect.poll(held).toEqual(["50", "incomplete", "passed", "not attempted"]);

  await page.evaluate(() => (window.isDown = true));
  await press(frame, "Continue →");
  await send(frame, "1.00001", "6");
  await expect.poll(() => page.evaluate(() => API.LMSGetValue("cmi.core.score.raw"))).toBe("100");
  await page.evaluate(() => (window.isDown = false));
  expect((await held())[0]).toBe("50");
  await page.clock.fastForward(60_000);
  await expect.poll(held).toEqual(["100", "completed", "passed", "passed"]);
  expect(await page.evaluate(() => server["cmi.suspend_data"] === API.LMSGetValue("cmi.suspend_data"))).toBe(
    true,
  );
});

test("code comes back on another device, and a draft that is too long for that gets a warning", async ({
  page,
  host,
}) => {
  const files = await savePackage(page, "goal.fixed-legal");
  let frame = await launchInMoodle(page, host, files);
  await press(frame, "Start →");
  await frame.locator(".cm-content").fill(`// Mine.\n${fixture("release/89f187f/packers/one-row.txt")}`);
  await press(frame, "Run");
  await expect.poll(() => page.evaluate(() => server["cmi.core.score.raw"])).toBe("100");
  const noise = createHash("shake256", { outputLength: 4000 }).update("").digest("hex");
  await frame.locator(".cm-content").fill(`// ${noise}`);
  await expect(frame.getByText("Your code is too long for the learning system")).toBeVisible();

  const resumed = await page.evaluate(() => (localStorage.clear(), server));
  frame = await launchInMoodle(page, host, files, resumed);
  await expect(frame.locator(".cm-content")).toContainText("// Mine.");
  await expect(frame.getByText("Your hand-in holds the code that reached this goal")).toBeVisible();
});
