// Wires the editor, the menu and the address bar to the compiler, the runner and the output.
import { createEditor } from "./editor/editor.ts";
import { compileModel, configureLanguage, typescriptVersion } from "./editor/language.ts";
import { byId } from "./page/dom.ts";
import { codeFragment, exampleFragment, readFragment } from "./page/link.ts";
import { Output } from "./page/output.ts";
import { OPENING, programs, titleOf } from "./page/programs.ts";
import { run } from "./run/run.ts";

const TYPING_PAUSE_MS = 350;
/** The menu's value while the editor holds none of its programs. */
const OWN_CODE = "";

configureLanguage();
const { view, model } = createEditor(byId("editor"));
const menu = byId<HTMLSelectElement>("menu");
const notice = byId("notice");
const output = new Output((lineNumber, column) => {
  view.setPosition({ lineNumber, column });
  view.revealLineInCenterIfOutsideViewport(lineNumber);
  view.focus();
});

/** Code from a link is checked, but does not run until Run is pressed, however it is edited. */
let isHeld = false;
let attempt = new AbortController();
let pause: number | undefined;

/** Drops the check or the run that is under way, or about to begin. */
function cancel(): void {
  clearTimeout(pause);
  attempt.abort();
  attempt = new AbortController();
  output.setState("checking");
}

async function checkAndRun(): Promise<void> {
  cancel();
  const { signal } = attempt;
  const compiled = await compileModel(model).catch(console.error);
  if (signal.aborted) return;

  output.reset(compiled?.problems ?? []);
  if (!compiled) return output.setState("broken");
  if (isHeld) return output.setState("held");
  if (compiled.script === undefined) return output.setState("refused");
  output.setState("running");
  run(compiled.script, {
    signal,
    onPrint: (printed) => output.print(printed),
    onEnd: (ending) => output.setState(ending),
  });
}

/** Keeps edited code in the address, so that a reload or Back does not lose it. */
function saveToAddress(): void {
  if (menu.value === OWN_CODE) history.replaceState(null, "", codeFragment(model.getValue()));
}

function openAddress(): void {
  const link = readFragment(location.hash);
  const isKnownExample = link?.kind === "example" && programs.has(link.name);
  isHeld = link?.kind === "code";
  if (link?.kind === "code") {
    menu.value = OWN_CODE;
    model.setValue(link.code);
  } else {
    menu.value = isKnownExample ? link.name : OPENING;
    model.setValue(programs.get(menu.value) ?? "");
  }
  const isUnreadable = link !== undefined && !isHeld && !isKnownExample;
  notice.textContent = isUnreadable ? "That link could not be read, so this is the opening program." : "";
  // The box that F8 opens would outlive the program whose error it shows.
  view.trigger("menu", "closeMarkersNavigation", undefined);
  view.setScrollTop(0);
  output.reset([]);
  void checkAndRun();
}

async function copyLink(): Promise<void> {
  saveToAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = "Link copied.";
  } catch {
    notice.textContent = "The browser refused to copy. The link is in the address bar.";
  }
}

model.onDidChangeContent(({ isFlush }) => {
  // `setValue` flushes; an edit does not.
  if (isFlush) return;
  menu.value = OWN_CODE;
  notice.textContent = "";
  cancel();
  pause = window.setTimeout(() => {
    saveToAddress();
    void checkAndRun();
  }, TYPING_PAUSE_MS);
});

menu.append(...[...programs.keys()].map((name) => new Option(titleOf(name), name)));
menu.addEventListener("change", () => {
  history.pushState(null, "", exampleFragment(menu.value));
  openAddress();
});
byId("run").addEventListener("click", () => {
  isHeld = false;
  saveToAddress();
  void checkAndRun();
});
byId("copy").addEventListener("click", () => void copyLink());
addEventListener("hashchange", openAddress);

byId("compiler").textContent = `TypeScript ${typescriptVersion}`;
openAddress();
