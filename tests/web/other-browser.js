// The page in Firefox, if BROWSER is firefox, and otherwise in WebKitGTK, which has Safari's engine. It is worked with
// the X server's own mouse and keyboard.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pageFile, scratchFile, serve } from "./browser.js";

// Added to the page. Nothing can be asked of this browser, so the page prints how it stands whenever that changes.
function printState() {
  // Firefox cuts a long message short, so only the parts of a trace that the tests need are printed.
  const log = console.log;
  console.log = (line) => (({ state, cursor, hits }) => log(JSON.stringify({ state, cursor, hits: hits?.slice(0, 1).map(({ object }) => ({ object })) })))(JSON.parse(line));
  let corner;
  let printed = "";
  addEventListener("pointermove", (event) => (corner = [event.screenX - event.clientX, event.screenY - event.clientY]));
  setInterval(() => {
    const started = performance.getEntriesByName("first frame").length > 0;
    const middleOf = (control) => ((box) => [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)])(control.getBoundingClientRect());
    const page = document.getElementById("near-plane.the-vertical-angle");
    const handle = page?.querySelector(".handle");
    const book = { isInAnswer: document.activeElement.matches(".task input"), link: [...document.links].filter((link) => link.textContent === "The vertical field of view").map(middleOf)[0],
      handle: handle && middleOf(handle), feedback: [...document.querySelectorAll(".outcome")].map((outcome) => outcome.textContent).join("") };
    const state = JSON.stringify({ state: { started, corner, book, link: location.hash, news: document.getElementById("news").textContent } });
    // Firefox prints characters outside ASCII with escapes that JSON does not have.
    if (state !== printed) console.log((printed = state).replace(/[^ -~]/g, ""));
  }, 20);
}

const address = await serve({ "/watched.html": `${fs.readFileSync(pageFile, "utf8")}<script>(${printState})()</script>` });
const folder = path.dirname(scratchFile("unused", ""));
const isFirefox = process.env.BROWSER === "firefox";
const firefoxSettings = { "devtools.console.stdout.content": true, "webgl.force-enabled": true, "browser.aboutwelcome.enabled": false,
  "termsofuse.bypassNotification": true, "datareporting.policy.dataSubmissionEnabled": false, "browser.shell.checkDefaultBrowser": false,
  "network.proxy.type": 0, "network.dns.disabled": true };
scratchFile("user.js", Object.entries(firefoxSettings).map(([name, value]) => `user_pref("${name}", ${value});`).join("\n"));
const miniBrowser = () => execFileSync("find", ["/usr/lib", "-maxdepth", "3", "-name", "MiniBrowser"], { encoding: "utf8" }).split("\n")[0];
const [command, ...flags] = isFirefox ? ["firefox-esr", "--no-remote", "--profile", folder, "--width", "1280", "--height", "850"]
  : [miniBrowser(), "--enable-write-console-messages-to-stdout=true"];
const browser = spawn(command, [...flags, `${address}/watched.html#log=console`], {
  env: { ...process.env, HOME: folder, XDG_DATA_HOME: folder, XDG_CACHE_HOME: folder, XDG_CONFIG_HOME: folder, NO_AT_BRIDGE: "1", no_proxy: "127.0.0.1" },
  stdio: ["ignore", isFirefox ? "pipe" : "ignore", isFirefox ? "ignore" : "pipe"],
  detached: true,
});
after(() => process.kill(-browser.pid, "SIGKILL"));

let state = {};
let trace;
let ball;
// Firefox prints each message in quotes. In spite of its flag's name, WebKit prints them on standard error.
readline.createInterface(isFirefox ? browser.stdout : browser.stderr).on("line", (line) => {
  if (!line.includes(isFirefox ? 'console.log: "{' : "CONSOLE LOG")) return;
  const printed = JSON.parse(isFirefox ? JSON.parse(line.slice(line.indexOf('"'))) : line.slice(line.indexOf("{")));
  printed.state ? (state = printed.state) : (trace = printed);
});

async function until(what, holds) {
  for (const end = Date.now() + 90_000; !holds(); await sleep(50)) assert.ok(Date.now() < end, `never saw ${what}: ${JSON.stringify(state)}`);
}

async function xdotool(...words) {
  execFileSync("xdotool", words.map(String));
  await sleep(250);
}
const moveTo = (x, y) => xdotool("mousemove", x + state.corner[0], y + state.corner[1]);
const isOnBallAt = (x) => trace.cursor[0] === x && trace.hits[0]?.object === "ball";
const click = (x, y) => moveTo(x, y).then(() => xdotool("click", 1));

test("the mouse casts a ray", async () => {
  await until("the first frame", () => state.started && trace);
  const [x, y] = trace.cursor; // it starts on the ball
  ball = [x - 12, y + 25];
  await xdotool("mousemove", 100, 300);
  await until("the mouse", () => state.corner);
  await moveTo(...ball);
  await until("the ball", () => isOnBallAt(ball[0]));
});

test("a drag moves an object", async () => {
  await xdotool("mousedown", 1);
  for (const left of [10, 60, 120]) await moveTo(ball[0] - left, ball[1]);
  await xdotool("mouseup", 1);
  await until("the ball in its new place", () => isOnBallAt(ball[0] - 120));
  await moveTo(...ball);
  await until("nothing in its old place", () => trace.cursor[0] === ball[0] && !isOnBallAt(ball[0]));
});

test("a menu's Copy puts the steps on the clipboard", async () => {
  await click(258, 17); // File
  await click(300, 130); // Copy the steps as text
  await until("the confirmation", () => state.news.includes("Copied the steps"));
  assert.match(execFileSync("xclip", ["-out", "-selection", "clipboard"], { encoding: "utf8", timeout: 10_000 }), /x_ndc/);
});

test("a menu's Open brings up the file chooser", async () => {
  const choosers = () => execFileSync("xwininfo", ["-root", "-tree"], { encoding: "utf8" }).includes(isFirefox ? "File Upload" : "Select Files");
  await click(258, 17); // File
  await click(300, 50); // Open
  await until("the chooser", choosers);
  await xdotool("key", "Escape");
});

test("a click opens another screen", async () => {
  await click(100, 17); // Learn
  await until("the contents", () => state.link.includes("screen=contents"));
});

test("in the book, a link is followed, a handle is dragged, and an answer is typed", async () => {
  await xdotool("click", "--repeat", 3, 5); // the wheel
  // On a busy machine, the page may still be scrolling when the link is aimed at.
  for (let tries = 0; !state.book.handle; ++tries) {
    assert.ok(tries < 10, `the link was never followed: ${JSON.stringify(state)}`);
    await sleep(1000);
    await click(...state.book.link);
    for (let waits = 0; waits < 40 && !state.book.handle; ++waits) await sleep(100);
  }
  await sleep(1000);
  const [x, y] = state.book.handle;
  await moveTo(x, y);
  await xdotool("mousedown", 1);
  for (const down of [20, 50]) await moveTo(x, y + down);
  await xdotool("mouseup", 1);
  await until("the task done", () => state.book.feedback.includes("is half the height"));
  for (let presses = 0; !state.book.isInAnswer; ++presses) {
    assert.ok(presses < 20, "Tab never reached the answer");
    await xdotool("key", "Tab", "sleep", 0.4);
  }
  await xdotool("type", "--delay", 50, "0.577, 0.866");
  await xdotool("key", "Return");
  await until("the answer", () => state.book.feedback.includes("Correct"));
});
