// Learn, as a document. The program writes its HTML: see src/app/web/browser_book.hpp.
const book = element("book");
const bookText = element("text");

/** @type {BookSection[]} */
let sections = [];
let currentSection = -1;
let bookTitle = "";
let noticeTimer = 0;
let drawingAsked = false;

const isReading = () => !book.hidden;
const sceneNote = () => (hasGraphics ? "The 3D scene is being drawn." : "The 3D scene needs WebGL 2, which this browser lacks or has switched off.");

class BookSection {
  isStale = true;
  /** @type {Record<string, string>} */
  parts = {};

  /** @type {(root: HTMLElement, index: number) => void} */
  static listen(root, index) {
    root.addEventListener("pointerover", (event) => {
      const target = /** @type {Element} */ (event.target);
      const term = target.closest("[data-term]")?.getAttribute("data-term") ?? "";
      if (!target.closest(".stage") && term !== sections[index].litTerm) sections[index].act("light", 0, 0, 0, term);
    });
    const answer = root.querySelector("input");
    answer?.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && sections[index].check());
    for (const type of ["focus", "blur"]) answer?.addEventListener(type, makeRoomForKeyboard);
    // If the answer box lost the focus, the layout would change, and the button would move from under the finger.
    root.querySelector(".task")?.addEventListener("mousedown", (event) => {
      if (root.querySelector(".typing") && event.target !== answer) event.preventDefault();
    });
  }

  /**
   * @param {HTMLElement} root
   * @param {number} index
   */
  constructor(root, index) {
    this.root = root;
    this.index = index;
    this.litTerm = "";
    const stage = /** @type {HTMLElement | null} */ (root.querySelector(".stage"));
    this.figure = stage && new LiveFigure(stage, (...given) => this.act(...given));
    BookSection.listen(root, index);
    this.showParts(true);
  }

  /** @type {(action: string, item?: number, x?: number, y?: number, text?: string) => void} */
  act(action, item = 0, x = 0, y = 0, text = "") {
    program.actInBook(this.index, action, item, x, y, text);
    if (action === "light") this.litTerm = text;
    this.isStale = true;
    askToDrawBook();
  }

  check() {
    // The same feedback is announced again if it is asked for again.
    this.parts.outcome = "";
    this.act("check", 0, 0, 0, this.root.querySelector("input")?.value);
  }

  help() {
    const answer = this.root.querySelector("input");
    if (answer) answer.value = "";
    this.act("help");
  }

  /** @param {boolean} areInPlace True for the first call, when the document already has this text. */
  showParts(areInPlace) {
    for (const [name, html] of Object.entries(program.bookParts(this.index))) {
      const part = this.root.querySelector(`[data-part="${name}"]`);
      const isSame = html === this.parts[name] || (areInPlace && part?.hasChildNodes());
      this.parts[name] = html;
      if (!part || isSame) continue;
      // A button with no words is hidden, so the focus must not be left on it.
      if (html === "" && part === document.activeElement) this.figure?.handles[0]?.focus();
      part.innerHTML = html;
    }
    for (const listing of this.root.querySelectorAll("pre")) {
      if (!listing.querySelector("button")) listing.insertAdjacentHTML("afterbegin", '<button data-action="copy" aria-label="Copy the code">Copy</button>');
    }
  }

  draw() {
    this.isStale = false;
    if (this.figure) {
      this.figure.measure();
      const { width, height } = this.figure;
      const drawn = program.bookFigure(this.index, width, height, Math.min(devicePixelRatio, 2), matchMedia("(pointer: coarse)").matches);
      if (!drawn) return;
      this.figure.show(drawn);
      this.litTerm = drawn.litTerm;
      /** @type {Element} */ (this.root.querySelector(".description")).textContent = drawn.description;
    }
    this.showParts(false);
    if (this.root.querySelector(".typing")) makeRoomForKeyboard(); // the feedback needs room too
    for (const term of this.root.querySelectorAll("[data-term]")) term.classList.toggle("lit", term.getAttribute("data-term") === this.litTerm);
  }

  isNearView() {
    const box = this.root.getBoundingClientRect();
    return box.bottom > -100 && box.top < innerHeight + 100;
  }
}

// Every figure in view is drawn at once. The others follow one in each frame, so that none is blank when it is reached.
function drawBook() {
  if (!isReading()) return;
  const stale = sections.filter((section) => section.isStale);
  const urgent = stale.filter((section) => section.isNearView());
  for (const section of urgent.length > 0 ? urgent : stale.slice(0, 1)) section.draw();
  if (sections.some((section) => section.isStale)) askToDrawBook();
}

function askToDrawBook() {
  if (drawingAsked) return;
  drawingAsked = true;
  requestAnimationFrame(() => {
    drawingAsked = false;
    drawBook();
  });
}

function redrawBook() {
  for (const section of sections) section.isStale = true;
  askToDrawBook();
}

/** @type {(html: string, title: string) => void} */
function setBookDocument(html, title) {
  bookText.innerHTML = html;
  bookTitle = title;
  currentSection = -1;
  sections = [];
}

/** @param {string} html */
function setBookContents(html) {
  const frontPage = bookText.querySelector(".whole");
  if (frontPage) frontPage.innerHTML = html;
  element("contents").innerHTML = frontPage ? "" : html;
  markCurrentSection();
}

// The program calls this while it is busy, so anything that calls it back has to wait.
/** @param {string} anchor The id of the section to go to, or "" for the top. */
function showBook(anchor) {
  const isStart = !hasShownFirstFrame && isReading();
  book.hidden = false;
  element("app").inert = true;
  document.documentElement.classList.add("reading");
  document.title = bookTitle;
  queueMicrotask(() => {
    if (sections.length === 0) sections = [...bookText.querySelectorAll("section")].map((root, i) => new BookSection(root, i));
    if (!isStart) goToSection(anchor);
    redrawBook();
    drawBook();
  });
}

function hideBook() {
  book.hidden = true;
  element("app").inert = false;
  document.documentElement.classList.remove("reading");
  scrollTo(0, 0);
  document.title = appTitle;
  keys.focus({ preventScroll: true });
}

/** @param {string} anchor */
function goToSection(anchor) {
  /** @type {HTMLDetailsElement} */ (book.querySelector("details")).open = wideBook.matches;
  const section = sections.find(({ root }) => root.id === anchor);
  // Unlike scrollIntoView(), this never scrolls a course site around the frame.
  const margin = 16 + (parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0);
  scrollTo(0, section ? scrollY + section.root.getBoundingClientRect().top - margin : 0);
  if (hasShownFirstFrame) focusHeading(section?.root ?? bookText);
  setCurrentSection(section?.index ?? 0);
  scrolledByLinkTo = scrollY;
}

/** @param {Element} part */
function focusHeading(part) {
  const heading = /** @type {HTMLElement} */ (part.querySelector("h1, h2, h3"));
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

const wideBook = matchMedia("(min-width: 64rem)");
let scrolledByLinkTo = -1;

/** @param {number} index */
function setCurrentSection(index) {
  if (index === currentSection || index >= sections.length) return;
  currentSection = index;
  program.actInBook(index, "read", 0, 0, 0, "");
  markCurrentSection();
}

function markCurrentSection() {
  for (const item of element("contents").querySelectorAll("[data-anchor]")) {
    const link = /** @type {Element} */ (item.firstElementChild);
    if (item.getAttribute("data-anchor") === sections[currentSection]?.root.id) link.setAttribute("aria-current", "location");
    else link.removeAttribute("aria-current");
  }
}

// Flags such as the theme stay in the address.
/** @param {string} address */
const withKeptFlags = (address) => [address, ...location.hash.slice(1).split("&").filter((flag) => /^(theme|log)=/.test(flag))].join("&");

function followScrolling() {
  if (!isReading() || sections.length === 0) return;
  drawBook();
  if (scrollY === scrolledByLinkTo) return;
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
  const passed = sections.filter(({ root }) => root.getBoundingClientRect().top < (isAtEnd ? 1 : 0.35) * innerHeight).length;
  const before = currentSection;
  setCurrentSection(Math.max(0, passed - 1));
  const address = sections[currentSection].root.dataset.address ?? "";
  if (currentSection !== before && address.startsWith("#lesson=")) changeAddress("replaceState", withKeptFlags(address).slice(1));
}

function makeRoomForKeyboard() {
  const room = window.visualViewport?.height ?? innerHeight;
  const answer = document.activeElement?.closest(".task input");
  const exercise = /** @type {HTMLElement | null | undefined} */ (room < 520 ? answer?.closest(".exercise") : null);
  for (const other of bookText.querySelectorAll(".typing")) if (other !== exercise) other.classList.remove("typing");
  if (!exercise) return;
  const task = /** @type {HTMLElement} */ (exercise.querySelector(".task"));
  exercise.classList.add("typing");
  exercise.style.setProperty("--room", `${Math.max(0.3 * room, room - task.offsetHeight - 24)}px`);
  scrollBy(0, task.getBoundingClientRect().bottom + 4 - room - (window.visualViewport?.offsetTop ?? 0));
}

/** @param {string} text */
function showNotice(text) {
  const seconds = 4 + text.length / 15; // long enough to read it
  element("notice").textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = window.setTimeout(() => (element("notice").textContent = ""), 1000 * seconds);
}

/** @param {boolean} dark */
function setBookTheme(dark) {
  document.documentElement.classList.toggle("dark", dark);
  redrawBook();
}

let isWritingNotes = false;

async function downloadNotes() {
  if (isWritingNotes) return;
  isWritingNotes = true;
  showNotice("Drawing the figures for the notes. This may take a minute.");
  const label = element("notes").textContent;
  for (let progress = 0; progress < 1; progress = program.writeNotes()) {
    element("notes").textContent = `Writing the notes: ${Math.round(100 * progress)}%`;
    await new Promise((next) => setTimeout(next));
  }
  element("notes").textContent = label;
  isWritingNotes = false;
  wake();
}

/** @type {(command: string, section?: number, text?: string) => void} */
function runBookCommand(command, section = Math.max(currentSection, 0), text = "") {
  program.runBookCommand(command, section, text);
  program.frame(performance.now()); // going full screen is allowed only during the click
  wake();
}

/** @type {(link: HTMLAnchorElement, section?: BookSection) => void} */
function followBookLink(link, section) {
  const address = link.getAttribute("href") ?? "";
  if (address.startsWith("#mistake=")) return runBookCommand("mistake", section?.index, address);
  if (address.startsWith("#own.")) return goToSection(address.slice(1));
  changeAddress("pushState", withKeptFlags(address).slice(1));
  program.followLink(withKeptFlags(address).slice(1));
  wake();
}

/** @param {MouseEvent} event */
function answerClickInBook(event) {
  const control = /** @type {Element} */ (event.target).closest("a, button");
  const section = sections.find(({ root }) => root.contains(control));
  if (control instanceof HTMLAnchorElement && control.getAttribute("href")?.startsWith("#") && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    followBookLink(control, section);
  }
  if (!(control instanceof HTMLButtonElement)) return;
  const { command, action } = control.dataset;
  if (command) runBookCommand(command);
  if (!section || !action) return;
  if (action === "check") section.check();
  else if (action === "help") section.help();
  else if (action === "guess") section.act(action, Number(control.value));
  else if (action === "copy") copyFromBook(`${control.nextElementSibling?.textContent}\n`);
  else runBookCommand(action, section.index);
}

/** @param {string} code */
async function copyFromBook(code) {
  showNotice((await tryToCopy(code)) ? "Copied the code." : "The browser would not copy it. Select the code, and press Ctrl+C.");
}

function listenToBook() {
  book.addEventListener("click", answerClickInBook);
  element("skip").addEventListener("click", () => focusHeading(sections[currentSection]?.root ?? bookText));
  element("notes").addEventListener("click", downloadNotes);
  addEventListener("scroll", followScrolling, { passive: true });
  wideBook.addEventListener("change", () => (/** @type {HTMLDetailsElement} */ (book.querySelector("details")).open = wideBook.matches));
  window.visualViewport?.addEventListener("resize", makeRoomForKeyboard);
  addEventListener("resize", () => {
    for (const section of sections) if (section.figure?.measure()) section.isStale = true;
    if (isReading()) askToDrawBook();
  });
}
