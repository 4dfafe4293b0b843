// How a value depends, to first order, on independent sources of error. An operation records one small step, so a long
// sum takes linear time, and the shares of the sources are worked out when someone asks.

/** One input of a step, with the derivative of the result by it. */
type Input = readonly [step: Step, slope: number];

/** A source of error, or a weighted sum of earlier steps. */
export interface Step {
  /** None for a source. `collapse` replaces them by the sources themselves, which changes no result. */
  inputs: readonly Input[];
  /** The standard uncertainty, once it is known. That of a source always is. */
  deviation: number | undefined;
  /** The most steps from here to a source. */
  depth: number;
  /** The most inputs that one of those steps has. */
  width: number;
  /** The range of the sources' serial numbers. Two steps whose ranges do not overlap are independent. */
  readonly oldest: number;
  readonly newest: number;
}

let sourcesMade = 0;

/** A new, independent source of error with this standard uncertainty. */
export function sourceStep(deviation: number): Step {
  const serial = sourcesMade++;
  return { inputs: [], deviation, depth: 0, width: 0, oldest: serial, newest: serial };
}

const isSource = (step: Step): boolean => step.depth === 0;

/** The derivative of `result` by each of the nearest earlier steps at which `stopsAt` holds. */
function slopesAt(result: Step, stopsAt: (step: Step) => boolean): Map<Step, number> {
  // A map or a list visits the entries added during its iteration, so neither pass needs recursion.
  const usesLeft = new Map([[result, 0]]);
  for (const [step] of usesLeft) {
    if (!stopsAt(step)) for (const [input] of step.inputs) usesLeft.set(input, (usesLeft.get(input) ?? 0) + 1);
  }
  const slopes = new Map([[result, 1]]);
  const complete = [result];
  for (const step of complete) {
    if (stopsAt(step)) continue;
    const slope = slopes.get(step)!;
    slopes.delete(step);
    for (const [input, weight] of step.inputs) {
      slopes.set(input, (slopes.get(input) ?? 0) + slope * weight);
      const uses = usesLeft.get(input)! - 1;
      usesLeft.set(input, uses);
      if (uses === 0) complete.push(input);
    }
  }
  return slopes;
}

/** Forgets the steps between a step and its sources, which lets them be collected. */
function collapse(step: Step): void {
  if (step.depth <= 1) return;
  step.inputs = [...slopesAt(step, isSource)];
  step.depth = 1;
  step.width = step.inputs.length;
}

/** A record is collapsed once it has this many more steps than sources, so a loop pays the same for every step. */
const SPARE_STEPS = 256;

export function stepFrom(inputs: readonly Input[]): Step {
  let [depth, width, oldest, newest] = [0, 0, Infinity, -Infinity];
  for (const [input] of inputs) {
    if (input.depth > input.width + SPARE_STEPS) collapse(input);
    depth = Math.max(depth, input.depth + 1);
    width = Math.max(width, input.width);
    oldest = Math.min(oldest, input.oldest);
    newest = Math.max(newest, input.newest);
  }
  return { inputs, deviation: undefined, depth, width, oldest, newest };
}

/** What each source contributes to the standard uncertainty, with its sign. */
export function sharesOf(step: Step): Map<Step, number> {
  return new Map([...slopesAt(step, isSource)].map(([each, slope]) => [each, slope * each.deviation!]));
}

function areIndependent(inputs: readonly Input[]): boolean {
  const byAge = inputs.map(([step]) => step).sort((a, b) => a.oldest - b.oldest);
  return byAge.every((step, i) => i === 0 || byAge[i - 1]!.newest < step.oldest);
}

const inQuadrature = (inputs: readonly Input[]): number =>
  inputs.reduce((total, [step, slope]) => Math.hypot(total, slope * step.deviation!), 0);

export function deviationOf(step: Step): number {
  if (step.deviation !== undefined) return step.deviation;
  // A loop that asks at every step need go back no further than its last answer.
  const known = [...slopesAt(step, (each) => each.deviation !== undefined)];
  if (areIndependent(known)) return (step.deviation = inQuadrature(known));
  collapse(step);
  return (step.deviation = inQuadrature([...slopesAt(step, isSource)]));
}
