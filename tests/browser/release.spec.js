// Links, attributes and stored progress open as they did in each release, seen through the element's public members.
// tests/release/recorded.js says how the answers were recorded.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { core } from "../node/core.js";
import { expectRecorded, recordingFrom, summary } from "../release/recorded.js";
import { expect, test } from "./playground.js";

// Shared games then stand finished at once, where they would otherwise be replayed move by move.
test.use({ reducedMotion: "reduce" });

test.beforeEach(async ({ page, host }) => {
  const script = readFileSync(join(recordingFrom ?? join(import.meta.dirname, "../.."), "pkg/embed.js"));
  await host(`<script src="/under-test.js" charset="utf-8"></script>`, {}, { "under-test.js": script });
  await page.evaluate(() => {
    /** Opens a new element, gives what `look` sees of it and of its last step event, and removes it. */
    window.withPlayground = async (attributes, look) => {
      const element = document.createElement("squarely-playground");
      let step;
      element.addEventListener("squarely-step", ({ detail }) => (step = detail));
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
      document.body.append(element);
      await element.ready;
      const seen = look(element, step);
      element.remove();
      return seen;
    };
  });
});

/** The releases had wrong rules under the id `recursive-shelf`. This gives their run for the same squares. */
function asReleased(run) {
  if (run.algorithm !== "recursive-shelf" || recordingFrom) return run;
  const [sides, { algorithm, container }] = [run.squares.map(({ side }) => side).join(), run];
  expect(run).toEqual(core.pack(algorithm, sides, { container }));
  return { ...core.pack("recursive-shelf-first-repair", sides, { container }), algorithm };
}

/** Opens a scene, given as a link's fragment or as attributes. */
async function openScene(page, scene) {
  const { run, ...rest } = await page.evaluate((given) => {
    const isLink = typeof given === "string";
    history.replaceState(null, "", location.pathname + (isLink ? given : ""));
    return withPlayground(isLink ? { link: "" } : given, (element, step) => {
      const alerts = [...element.shadowRoot.querySelectorAll("[role=alert]")];
      const { theme, controls } = element.shadowRoot.querySelector("[data-theme]").dataset;
      const complains = alerts.some((alert) => alert.textContent.trim());
      return { run: element.run, step, look: `${theme} ${controls}`, complains };
    });
  }, scene);
  return { run: run && summary(asReleased(run)), algorithm: run?.algorithm, ...rest };
}

test("each setting of a link opens what it did, and the same as an attribute", async ({ page }) => {
  await expectRecorded("links", async (fragment) => {
    const { run, step, look, complains } = await openScene(page, fragment);
    // What a bad link leaves on show is not promised.
    if (complains) return { complains };
    // A link's own reading of "+" has no counterpart in an attribute.
    if (!fragment.includes("+")) {
      const { v: _, ...attributes } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
      expect(await openScene(page, attributes), fragment).toMatchObject({ run, look, complains });
    }
    return { run, step: /mode=(watch|compare)/.test(fragment) ? step : undefined, look };
  });
});

test("the lessons keep their ids, their numbers and the algorithm of each page", async ({ page }) => {
  await expectRecorded("lessons", async ({ id, number, pages }) => {
    const algorithms = [];
    for (let step = 1; step <= pages; step++) {
      const opened = await openScene(page, `#v=1&mode=lesson&lesson=${id}&step=${step}`);
      expect(opened.complains).toBe(false);
      algorithms.push(opened.algorithm);
    }
    const [byId, byNumber] = [id, number].map((name) => `#v=1&mode=lesson&lesson=${name}`);
    expect(await openScene(page, byNumber)).toEqual(await openScene(page, byId));
    return algorithms;
  });
});

test("each page of a lesson keeps its number in links", async ({ page }) => {
  await expectRecorded("lesson-pages", async ({ id, step }) => {
    const { run, complains } = await openScene(page, `#v=1&mode=lesson&lesson=${id}&step=${step}`);
    return { run, complains };
  });
});

test("every entry of stored progress is still recognised", async ({ page }) => {
  /** All that the scene says, to the eye or to a screen reader, with this record in storage. */
  const wordsWith = (scene, record) =>
    page.evaluate(
      ([attributes, stored]) => {
        localStorage.setItem("squarely-progress", JSON.stringify({ version: 1, ...stored }));
        return withPlayground(attributes, ({ shadowRoot }) => [
          shadowRoot.textContent,
          ...[...shadowRoot.querySelectorAll("[aria-label]")].map((part) => part.ariaLabel),
        ]);
      },
      [scene, record],
    );
  // Whatever its wording, a page that recognises an entry differs from one that has none, or a senseless one.
  await expectRecorded("progress", async ({ section, id, text, scene }) => {
    const without = await wordsWith(scene, {});
    const shows = async (entry) =>
      String(await wordsWith(scene, { [section]: { [id]: entry } })) !== String(without);
    return { showsSenseless: await shows("?"), shows: await shows(text) };
  });
});
