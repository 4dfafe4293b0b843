import type { Problem } from "../editor/compile.ts";
import type { Printed } from "../run/protocol.ts";
import { type Ending, PRINT_LIMIT, TIME_LIMIT_SECONDS } from "../run/run.ts";
import { byId, element } from "./dom.ts";

/** Where the program in the editor stands. */
export type State = Ending | "checking" | "refused" | "held" | "running" | "broken";

const STATUS: Record<State, string> = {
  checking: "Checking…",
  refused: "Refused",
  held: "Not run yet",
  running: "Running…",
  finished: "Checked and run",
  threw: "Stopped by an error",
  timedOut: `Stopped after ${TIME_LIMIT_SECONDS} seconds`,
  flooded: `Stopped after ${PRINT_LIMIT} lines`,
  broken: "The compiler failed",
};

const ADVICE: Partial<Record<State, string>> = {
  refused: "Nothing has run: this was found first. Mend the code, and its output appears here.",
  held: "This code came from a link. Read it, then press Run.",
  timedOut: "The program reached the time limit. Does a loop never end?",
  broken: "Change the code, or reload the page.",
};

/** What a message quotes: a string's type, or any other type or term. Splitting on it puts these at the odd places. */
const QUOTED = /(?<!\w)('".*?"'|'[^'\n]+')(?!\w)/;

function emphasize(message: string): (Node | string)[] {
  return message.split(QUOTED).map((part, i) => (i % 2 === 1 ? element("strong", "", part) : part));
}

/** A message's first line, then the compiler's reasons. They are folded if the first line has named the cause. */
function messageElements(message: string): HTMLElement[] {
  const [first = "", ...reasons] = message.split("\n");
  const headline = element("p", "message", ...emphasize(first));
  if (reasons.length === 0) return [headline];
  const details = element(
    "details",
    "",
    element("summary", "", "Details"),
    element("p", "message", reasons.join("\n")),
  );
  details.open = !QUOTED.test(first);
  return [headline, details];
}

/** The pane beside the code: a status, what the program printed, and a card for each error. */
export class Output {
  readonly #pane = byId("output");
  readonly #status = byId("status");
  readonly #printed = byId("printed");
  readonly #errors = byId("errors");
  readonly #advice = byId("advice");
  readonly #goTo: (line: number, column: number) => void;

  constructor(goTo: (line: number, column: number) => void) {
    this.#goTo = goTo;
  }

  setState(state: State): void {
    this.#pane.dataset.state = state;
    this.#status.textContent = STATUS[state];
    // While it checks, the pane dims what it has, so that typing does not make it flicker.
    if (state !== "checking") this.#advice.textContent = ADVICE[state] ?? "";
  }

  /** Empties the pane, and lists these problems. */
  reset(problems: Problem[]): void {
    this.#printed.replaceChildren();
    this.#errors.replaceChildren();
    for (const { line, column, message, isFinding, isDeliberate } of problems) {
      if (isDeliberate) this.#addCard("deliberate", "Refused, as marked, and left out", message, line, column);
      else this.#addCard("mistake", isFinding ? "Found by the checker" : "Compile error", message, line, column);
    }
  }

  print({ kind, text, line }: Printed): void {
    if (kind === "caught") this.#addCard("deliberate", "Thrown at run time, as marked", text, line);
    else if (kind === "uncaught") this.#addCard("mistake", "Thrown at run time", text, line);
    else this.#printed.append(element("div", "", text));
  }

  #addCard(style: "mistake" | "deliberate", title: string, message: string, line?: number, column = 1): void {
    const heading = element("div", "heading", element("span", "", title));
    if (line !== undefined) {
      const button = element("button", "", `Line ${line}`);
      button.addEventListener("click", () => this.#goTo(line, column));
      heading.append(button);
    }
    const card = element("li", style, heading, ...messageElements(message));
    // What must be mended comes before what is there on purpose.
    this.#errors.insertBefore(card, style === "mistake" ? this.#errors.querySelector(".deliberate") : null);
  }
}
