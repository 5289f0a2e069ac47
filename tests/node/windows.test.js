// The Windows program's file, window and console, under Wine. scripts/check-windows sets that up.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

const exe = process.env.PICKRAY_EXE;
const linux = path.join(path.dirname(exe), "../build/pickray");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pickray-Ёж 学-"));
after(() => fs.rmSync(folder, { recursive: true }));
const run = (command, ...words) => execFileSync(command, words.map(String), { encoding: "utf8", cwd: folder, maxBuffer: 1 << 28 });

async function until(what, find) {
  for (let tries = 0; tries < 1200; ++tries, await sleep(50)) {
    const found = find();
    if (found) return found;
  }
  assert.fail(`never saw ${what}`);
}

// Gives `use` the window, and a function that returns the last trace.
async function withApp(use) {
  const log = path.join(folder, "след.jsonl");
  fs.writeFileSync(log, "");
  const last = () => JSON.parse(fs.readFileSync(log, "utf8").split("\n").at(-2) ?? "null");
  const start = `set APPDATA=Z:${folder}&& Z:${exe} --log след.jsonl`.replaceAll("/", "\\");
  const app = spawn("wine", ["cmd", "/c", start], { cwd: folder, stdio: "inherit" });
  await until("the first frame", last);
  const [window] = run("xdotool", "search", "--sync", "--onlyvisible", "--name", "pickray").split("\n");
  run("xdotool", "windowfocus", "--sync", window);
  await use(window, last);
  run("xdotool", "key", "ctrl+q");
  await until("it quit", () => app.exitCode === 0);
}

test("it is one windowed program, with an icon, that needs only Windows's own libraries", () => {
  const headers = run("x86_64-w64-mingw32-objdump", "-p", exe);
  assert.match(headers, /Subsystem\s+0+2\s/);
  assert.match(headers, /Entry: ID: 0x00000e/); // a group of icons
  for (const [, library] of headers.matchAll(/DLL Name: (.*)\.dll/g)) assert.match(library, /^(kernel32|user32|gdi32|shell32|advapi32|msvcrt)$/i);
});

test("its commands print in a console", () => {
  const shown = run("script", "--quiet", "--command", `wine cmd /c 'start /wait /b Z:${exe.replaceAll("/", "\\")} trace нет.json --cursor 1,1'`, "/dev/null");
  assert.match(shown, /нет\.json/);
});

test("the pointer casts the ray that Linux casts, and a preference is kept for a user with any name", () =>
  withApp(async (window, last) => {
    run("xdotool", "mousemove", "--window", window, 600, 300);
    const trace = await until("the pointer", () => String(last().cursor) === "600,300" && last());
    const start = JSON.parse(fs.readFileSync(path.join(path.dirname(exe), "../assets/scenes/start.json"), "utf8"));
    fs.writeFileSync(path.join(folder, "scene.json"), JSON.stringify({ ...start, window: trace.window }));
    const wanted = JSON.parse(run(linux, "trace", "scene.json", "--cursor=600,300", "--json"));
    assert.equal(trace.hits[0].object, wanted.hits[0].object);
    trace.hits[0].point.forEach((value, i) => assert.ok(Math.abs(value - wanted.hits[0].point[i]) < 1e-9));
    run("xdotool", "key", "t");
    await until("the preferences", () => fs.existsSync(path.join(folder, "pickray/preferences.json")));
  }));

test("on a dense screen, it is as large as on a plain one, and has every pixel", async () => {
  const setDensity = (dots) => (run("wine", "reg", "add", "HKCU\\Control Panel\\Desktop", "/v", "LogPixels", "/t", "REG_DWORD", "/d", dots, "/f"), run("wineserver", "--wait"));
  const barHeight = async () => {
    let height;
    await withApp((window, last) => {
      const { size, framebuffer, viewport } = last().window;
      assert.deepEqual([framebuffer, `${size[0]}x${size[1]}`], [size, /\d+x\d+/.exec(run("xdotool", "getwindowgeometry", window))[0]]);
      height = size[1] - viewport[1] - viewport[3];
    });
    return height;
  };
  const plain = await barHeight();
  setDensity(192);
  const dense = await barHeight().finally(() => setDensity(96));
  assert.ok(Math.abs(dense / plain - 2 / 1.625) < 0.03, `${plain}, then ${dense}`); // at 96 dpi, a window this large has a scale of 1.625
});

test("it writes slides as a PDF", () => {
  run("wine", exe, "slides", "1", "--out", "урок.pdf");
  assert.match(run("pdfinfo", "урок.pdf"), /Title:\s+A pixel is a line[^]*Pages:\s+9\n/);
});
