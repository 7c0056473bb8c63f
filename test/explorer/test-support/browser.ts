import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page, type Request } from "playwright-core";
import { TempFolder } from "../../cli/test-support/temp-workspace";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.RULESIM_BROWSER || onPath.find((path) => existsSync(path));

const BROWSER_FLAGS = [
  "--disable-background-networking",
  "--disable-quic",
  "--disable-gpu",
  "--disable-software-rasterizer",
  // The address bar's pop-ups cost half as much again as the page. This replaces Playwright's own list, so it
  // repeats the features that use the network or hold back input.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup," +
    "MediaRouter,OptimizationHints,Translate,HttpsUpgrades,PaintHolding,DestroyProfileOnBrowserClose",
];

if (!executablePath) {
  // Not console.warn, which Jest leaves out for a file whose tests are all skipped.
  process.stderr.write("Skipped the explorer's browser tests: put Chromium on PATH, or name it in RULESIM_BROWSER.\n");
}

export const describeInBrowser = executablePath ? describe : describe.skip;

const WIDE = { width: 1366, height: 768 };

let browser: Promise<Browser> | undefined;
let lessonPage: Promise<Explorer> | undefined;
const opened: Explorer[] = [];

afterEach(async () => {
  const shared = await lessonPage;
  const explorers = [...opened.splice(0).filter((each) => each !== shared), ...(shared ? [shared] : [])];
  const mishaps = explorers.flatMap((explorer) => explorer.takeMishaps());
  for (const explorer of explorers) if (explorer !== shared) await explorer.page.context().close();
  // Whatever a test did, the page must not have failed, or have asked for anything but itself.
  expect(mishaps).toEqual([]);
});
afterAll(async () => (await browser)?.close());

/** The page, as its reader works it. */
export class Explorer {
  private readonly errors: string[] = [];
  private readonly requests: Request[] = [];

  constructor(readonly page: Page) {}

  static async at(url: string, options: BrowserContextOptions = {}): Promise<Explorer> {
    browser ??= chromium.launch({ executablePath, args: BROWSER_FLAGS });
    const context = await (await browser).newContext({ viewport: WIDE, ...options });
    context.setDefaultTimeout(40_000);
    const explorer = new Explorer(await context.newPage());
    opened.push(explorer);
    context.on("request", (request) => void explorer.requests.push(request));
    explorer.page.on("pageerror", (error) => explorer.errors.push(String(error)));
    await explorer.page.goto(url);
    await explorer.settled();
    return explorer;
  }

  /** The file that `rulesim explore --output` writes in a folder, opened with no network. */
  static async of(folder: TempFolder, flags = ""): Promise<Explorer> {
    const { code, stderr } = await folder.run(`explore --output=page.html ${flags}`);
    if (code !== 0) throw new Error(stderr);
    return Explorer.at(pathToFileURL(folder.path("page.html")).href, { offline: true });
  }

  /** A lesson as it is at first. To load a page is dear, so the tests of the lessons share one. */
  static async lesson(id: string): Promise<Explorer> {
    const explorer = await (lessonPage ??= Explorer.of(new TempFolder()));
    if (explorer.page.viewportSize()?.width !== WIDE.width) await explorer.page.setViewportSize(WIDE);
    // Both in one turn of the page, so that it runs the lesson once.
    await explorer.page.evaluate((hash) => {
      for (const dialog of document.querySelectorAll("dialog")) dialog.close();
      history.replaceState(null, "", hash);
      dispatchEvent(new Event("hashchange"));
      [...document.querySelectorAll("button")].find((each) => each.textContent === "Start again")?.click();
      document.querySelector<HTMLElement>("#notices button:last-child")?.click();
      document.getElementById("track")?.focus();
    }, `#${id}`);
    await explorer.settled();
    return explorer;
  }

  /** Chromium also announces a request that the page's policy stops before it leaves. */
  takeMishaps(): string[] {
    const sent = this.requests
      .splice(0)
      .filter(
        (request) =>
          !request.isNavigationRequest() &&
          !request.url().startsWith("blob:") &&
          request.failure()?.errorText !== "csp",
      );
    return [...this.errors.splice(0), ...sent.map((request) => `${request.url()} ${request.failure()?.errorText}`)];
  }

  /** Changes what follows the `#` of the address. */
  async go(hash: string): Promise<void> {
    await this.page.evaluate(async (wanted) => {
      if (location.hash === wanted) return;
      location.hash = wanted;
      await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    }, `#${hash}`);
    await this.settled();
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.settled();
  }

  /** Presses the button that shows exactly this text. Playwright's own click waits for frames, at some cost. */
  async click(text: string): Promise<void> {
    await this.page.evaluate((wanted) => {
      const buttons = (document.querySelector("dialog[open]") ?? document).querySelectorAll("button");
      const found = [...buttons].find((each) => each.textContent === wanted && each.checkVisibility());
      if (!found) throw new Error(`no button shows "${wanted}"`);
      found.focus();
      found.click();
    }, text);
  }

  /** Types a command, and gives its status. */
  async run(command: string): Promise<string> {
    await this.page.fill("#command", command);
    return this.status();
  }

  async files(): Promise<string[]> {
    return this.page.locator("#files :is(button, option)").allTextContents();
  }

  async addFile(path: string, text: string): Promise<void> {
    await this.click("New file");
    await this.page.keyboard.insertText(path);
    await this.press("Enter");
    await this.page.keyboard.insertText(text);
  }

  /** Waits for the run, and for the drawing and the story, which the worker answers after it. */
  async settled(): Promise<void> {
    const isSettled = () => document.body.ariaBusy === "false" && !document.querySelector("[aria-busy=true]");
    await this.page.waitForFunction(isSettled, null, { polling: 25 });
  }

  async text(selector: string): Promise<string> {
    await this.settled();
    return (await this.page.textContent(selector)) ?? "";
  }

  status(): Promise<string> {
    return this.text("#status");
  }

  async press(key: string, times = 1): Promise<void> {
    for (let i = 0; i < times; i++) await this.page.keyboard.press(key);
  }

  /** The nodes that show in a view, each as its title and its kind. */
  async nodes(view: string): Promise<string[]> {
    await this.settled();
    await this.page.waitForSelector(`#canvas[data-view=${view}]`);
    return this.page
      .locator("#canvas .node:not(.unborn)")
      .evaluateAll((nodes) =>
        nodes.map((node) => node.querySelector("title")?.textContent?.split(", ", 2).join(", ") ?? ""),
      );
  }

  async open(file: string): Promise<void> {
    const list = this.page.locator("#files select");
    if ((await list.count()) > 0) await list.selectOption({ label: file });
    else await this.click(file);
  }

  async write(file: string, text: string): Promise<void> {
    await this.open(file);
    await this.page.focus(".cm-content");
    await this.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }
}
