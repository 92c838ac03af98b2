import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import {
  blue,
  button,
  count,
  download,
  drop,
  holdBack,
  inDrawer,
  link,
  open,
  orange,
  spanfact,
  state,
  summary,
  test,
  warm,
} from "./page.mjs";

const ring = "from;to\r\n<b>Köln</b>;=A1\r\n=A1;Graz\r\nGraz;Oslo\r\nOslo;<b>Köln</b>\r\n";

test("a file that is dropped before the first scene is kept from the browser", async ({ page }) => {
  const release = await holdBack(page, /lesson-theorem-1\.\w+\.bin/);
  // The engine waits for the lesson that the page first shows, so this one is asked for only on the way.
  const releaseEngine = await holdBack(page, /worker\.\w+\.bin/);
  await page.goto("./#graph=petersen");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.evaluate(() => history.replaceState(null, "", "#graph=petersen&lesson=theorem-1"));
  await Promise.all([page.waitForRequest(/lesson-theorem-1\./), releaseEngine()]);
  const leftToBrowser = await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["0 1\n1 2\n2 0\n"], "ring.txt"));
    return ["dragover", "drop"].filter((type) =>
      dispatchEvent(new DragEvent(type, { dataTransfer, cancelable: true })),
    );
  });
  expect([leftToBrowser, await summary(page)]).toEqual([[], undefined]);
  release();
  await state(page, "ready");
  expect((await summary(page)).vertices).toBe(10);
});

test("a dropped file is shown, reread, shared and reopened", async ({ page, context }) => {
  await open(page, "t=0");
  await drop(page, "ring.csv", Buffer.from(ring, "latin1"));
  await expect(page.locator("#readings h2")).toHaveText("ring.csv can be read in 2 ways. Which is yours?");
  const cards = page.locator("#readings section");
  await expect(cards).toHaveText([/4 arcs, degree 1An edge list, as one-way arcs/, /4 edges, degree 2.*two-way edges/]);
  await expect(cards.locator("img[src]")).toHaveCount(2);
  await expect(page.locator("#reading-notes")).toContainText("Passed over: line 1 (heading).");
  expect((await summary(page)).vertices).toBe(12);
  await button(cards.first(), "Show this one").click();
  await expect(page.locator("#size")).toContainText("4 vertices · degree 1");
  await button(page, "Other readings").click();
  await button(cards.last(), "Show this one").click();
  await expect(page.locator("#size")).toContainText("4 vertices · degree 2");
  await button(page, "Share").click();
  const shared = await page.getByLabel("Link", { exact: true }).inputValue();

  const other = await context.newPage();
  await other.goto(`${shared}&from=0`);
  await state(other, "ready");
  await expect(other.locator("#from option")).toHaveText(["<b>Köln</b>", "=A1", "Graz", "Oslo"]);
  expect(await summary(other)).toEqual(JSON.parse(spanfact(["summary", "", "-", "--edges"], ring)));
});

warm("picking, pasting, choosing among many, and a file that cannot be used", async ({ page }) => {
  await open(page, "t=0");
  await page
    .locator("#file")
    .setInputFiles({ name: "many.g6", mimeType: "text/plain", buffer: Buffer.from("Bw\nB_\nCl\n") });
  await expect(page.locator("#readings")).toContainText(/3 vertices, 3 edges, degree 2graph6.*holds 3 graphs/s);
  await page.keyboard.press("Enter");
  await expect(page.locator("#size")).toContainText("3 vertices");
  await expect(page.locator("#graph-count")).toHaveText("of 3");
  await button(page, "Next graph of the file").click();
  await expect(page.getByRole("alert")).toContainText(
    /many.g6: graph 2 of 3: read as graph6, the graph is not regular: vertex "2"/,
  );
  expect((await summary(page)).vertices).toBe(3);
  await button(page, "Next graph of the file").click();
  await expect(page.locator("#size")).toContainText("4 vertices");

  await inDrawer(page, "graph", "Open");
  await page.locator("#pasted").fill("G := Group([ (1,2) ]);\nH := Group([ (2,3) ]);");
  await button(page, "Read the text").click();
  await button(page, "Show it").click();
  await expect(page.getByRole("alert")).toContainText("condition (ii) fails");
  await page.locator("#mend").click();
  await expect(page.locator("#title")).toHaveText("Coset graph");

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "graph { a -- b -- c -- d -- e -- a }");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await button(page, "Show it").click();
  await expect(page.locator("#size")).toContainText("5 vertices");
  await drop(page, "unwanted.g6", "Cl");
  await expect(page.locator("#readings")).toContainText("4 vertices");
  await page.keyboard.press("Escape");
  expect((await summary(page)).vertices).toBe(5);
  expect(await link(page)).toMatch(/#graph=file&data=[a-z2-7]+(&|$)/);
});

warm("a film goes on until another scene replaces its picture, and then says why it stopped", async ({ page }) => {
  /** Asks for a scene as a GIF starts, and returns the error, if there is one. */
  const interrupt = (scene) =>
    page.evaluate((scene) => {
      document.querySelector("[data-export=gif]").click();
      return window.spanfact.load(scene).then(() => "", String);
    }, scene);
  const status = page.locator("#export-status");
  await open(page, "graph=cp:2,2&speed=16&t=0");
  await button(page, "Export").click();
  expect(await interrupt("graph=nonsense")).toContain("nonsense");
  await expect(status).toHaveText("Saved spanfact-cp-2-2.gif.");

  await open(page, "graph=cp:2,2&speed=0.05&t=0");
  expect(await interrupt("graph=petersen&t=0")).toBe("");
  await expect(status).toHaveText("Cancelled, because another scene was opened.");
});

warm("a film outlasts the stage that it began on", async ({ page }) => {
  await open(page, "graph=cp:2,2&speed=4&t=0");
  await button(page, "Export").click();
  await page.locator("#film-to").fill("1");
  const undisturbed = await download(page, "GIF");
  // WebGL is lost after the first frame, and the encoder is slow enough for a new stage to come before the second.
  await page.evaluate(() => {
    const { gif } = window.encoders;
    const old = document.querySelector("#stage iframe");
    const replaced = new Promise((done) =>
      new MutationObserver(() => old.isConnected || done()).observe(old.parentElement, { childList: true }),
    );
    window.encoders.gif = async (canvas) => {
      window.encoders.gif = gif;
      const recorder = await gif(canvas);
      old.contentDocument.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext();
      return { ...recorder, add: (...given) => recorder.add(...given).then(() => replaced) };
    };
  });
  expect((await download(page, "GIF")).bytes.equals(undisturbed.bytes)).toBe(true);
});

warm("every export downloads, and the video plays", async ({ page }) => {
  await open(page, "graph=cp:2,2&speed=4&t=1.5");
  await button(page, "Export").click();
  for (const [name, text] of Object.entries({
    SVG: "<polygon",
    "Looping SVG": "<animateTransform",
    TikZ: "\\begin{tikzpicture}",
    "Beamer overlays": "\\only<6>",
    "LaTeX table": "\\begin{tabular}",
    "CSV of sends": "step,origin,destination",
    "MSCCL JSON": '"Alltoall(n=6)"',
    DOT: 'color="#0067b8"',
    digraph6: "&E",
  })) {
    expect(String((await download(page, name)).bytes), name).toContain(text);
  }
  await page.locator("#png-width").fill("2000");
  const png = PNG.sync.read((await download(page, "PNG")).bytes);
  expect(png.width).toBe(2000);
  expect(Math.min(count(png, blue), count(png, orange))).toBeGreaterThan(1500);

  await page.locator("#film-to").fill("2");
  const gif = await download(page, "GIF");
  const video = await download(page, "Video");
  const played = await page.evaluate(
    async ([gif, video]) => {
      const decoder = new ImageDecoder({ data: new Uint8Array(gif), type: "image/gif" });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const player = Object.assign(document.createElement("video"), {
        muted: true,
        src: URL.createObjectURL(new Blob([new Uint8Array(video)])),
      });
      await player.play();
      await new Promise((ended) => player.addEventListener("ended", ended));
      const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
      return [
        frameCount,
        String(repetitionCount),
        player.videoWidth,
        player.getVideoPlaybackQuality().totalVideoFrames,
      ];
    },
    [[...gif.bytes], [...video.bytes]],
  );
  // Two steps at 2.8 to the second, at 20 and at 30 frames to the second, and the last frame.
  expect(played).toEqual([15, "Infinity", 1280, 22]);
});
