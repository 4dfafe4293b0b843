import type { Printed, Report } from "./protocol.ts";
import RunnerWorker from "./runner.worker.ts?worker&inline";

/** How long a program may run, its timers included. */
export const TIME_LIMIT_SECONDS = 3;
/** How many times a program may print. */
export const PRINT_LIMIT = 1000;

/** How a run ended. A timer can still print or throw after "finished". */
export type Ending = "finished" | "threw" | "timedOut" | "flooded";

/** Who hears of a run, and what cancels it. */
export interface RunOptions {
  signal: AbortSignal;
  onPrint(printed: Printed): void;
  onEnd(ending: Ending): void;
}

/** Runs a compiled script in a worker of its own, within the limits. */
export function run(script: string, { signal, onPrint, onEnd }: RunOptions): void {
  const worker = new RunnerWorker();
  let deadline: number | undefined;
  let isFinished = false;
  let prints = 0;

  function dispose(): void {
    clearTimeout(deadline);
    worker.onmessage = null;
    worker.terminate();
  }

  function stop(ending: Ending): void {
    dispose();
    onEnd(ending);
  }

  function print(printed: Printed): void {
    prints += 1;
    if (prints > PRINT_LIMIT) return stop("flooded");
    onPrint(printed);
    if (printed.kind === "uncaught") stop("threw");
  }

  worker.onmessage = ({ data: report }: MessageEvent<Report>) => {
    if (report.kind === "started") {
      // The time that a slow device takes to load the library does not count.
      deadline ??= window.setTimeout(() => (isFinished ? dispose() : stop("timedOut")), TIME_LIMIT_SECONDS * 1000);
    } else if (report.kind === "finished") {
      isFinished = true;
      onEnd("finished");
    } else {
      print(report);
    }
  };
  worker.onerror = ({ message }) => print({ kind: "uncaught", text: message ?? "The worker failed", line: undefined });
  signal.addEventListener("abort", dispose);
  worker.postMessage(script);
}
