import type { FloatArray } from "../array/converter.js";
import type { Expression } from "./numeric.js";

// Turns a calculation into functions: into generated code, which the engine treats as if it were written by hand, or,
// where a content security policy forbids that, into closures. The code is written from the expression alone, and the
// names of the variables reach it as data.

export type Raw = (numbers: Readonly<Record<string, unknown>>) => number;
export type Row = (inputs: readonly number[]) => number;
export type Column = ArrayLike<number> | number;
export type Loop = (columns: readonly Column[], target: FloatArray, start: number, end: number) => void;

export interface Kernel {
  /** `refuse` throws for an object in which one of `names` is not a number. */
  raw(names: readonly string[], refuse: (numbers: never) => never): Raw;
  /** For one list of this many inputs. */
  row(count: number): Row;
  /** A loop for columns like these: a list where they have a list, and one number where they have one. */
  loop(like: readonly Column[]): Loop;
}

/** The engine checks its arrays once for each step of a loop: see a formula's `batch` in `npm run bench`. */
const ROWS_PER_STEP = 16;
/** Masking an index with this shows the engine that no sum of indices can overflow, so it tests none. */
const SMALL_INDEX = 0x3fffffff;

function generated(expression: Expression): Kernel {
  const functions: unknown[] = [];

  function write(node: Expression): string {
    switch (node.type) {
      case "constant":
        return Object.is(node.value, -0) ? "(-0)" : `(${node.value})`;
      case "input":
        return `x${node.index}`;
      case "call":
        return `f${functions.push(node.f) - 1}(${node.operands.map(write).join(", ")})`;
      case "if":
        return `(${write(node.condition)} ? ${write(node.left)} : ${write(node.right)})`;
      default:
        return `(${write(node.left)} ${node.type} ${write(node.right)})`;
    }
  }

  const result = write(expression);
  const lines = (list: readonly unknown[], line: (i: number) => string): string =>
    list.map((_, i) => line(i)).join("\n");
  const constants = lines(functions, (i) => `const f${i} = functions[${i}];`);
  const build = (body: string, ...data: unknown[]): never =>
    new Function("functions", "names", "refuse", `"use strict";\n${constants}\n${body}`)(functions, ...data) as never;

  function raw(names: readonly string[], refuse: unknown): Raw {
    const read = (i: number): string =>
      `const x${i} = numbers[name${i}]; if (typeof x${i} !== "number") refuse(numbers);`;
    const body = `${lines(names, (i) => `const name${i} = names[${i}];`)}
      return (numbers) => {
        if (numbers === undefined || numbers === null) refuse(numbers);
        ${lines(names, read)}
        return ${result};
      };`;
    return build(body, names, refuse);
  }

  function row(count: number): Row {
    const reads = lines([...Array(count)], (i) => `const x${i} = inputs[${i}];`);
    return build(`return (inputs) => { ${reads} return ${result}; };`);
  }

  function loop(like: readonly Column[]): Loop {
    const isList = (i: number): boolean => typeof like[i] !== "number";
    const rowAt = (index: string): string =>
      `{ ${lines(like, (i) => (isList(i) ? `const x${i} = c${i}[${index}];` : ""))} target[${index}] = ${result}; }`;
    return build(`return (columns, target, start, end) => {
      ${lines(like, (i) => (isList(i) ? `const c${i} = columns[${i}];` : `const x${i} = +columns[${i}];`))}
      let done = start;
      if (end <= ${SMALL_INDEX}) {
        let i = start & ${SMALL_INDEX};
        for (const last = (end & ${SMALL_INDEX}) - ${ROWS_PER_STEP}; i <= last; i += ${ROWS_PER_STEP}) {
          ${lines([...Array(ROWS_PER_STEP)], (offset) => rowAt(`i + ${offset}`))}
        }
        done = i;
      }
      for (let i = done; i < end; i++) ${rowAt("i")}
    };`);
  }

  return { raw, row, loop };
}

function closureOf(node: Expression): Row {
  if (node.type === "constant") return () => node.value;
  if (node.type === "input") return (inputs) => inputs[node.index]!;
  if (node.type === "call") {
    const operands = node.operands.map(closureOf);
    return (inputs) => node.f(...operands.map((operand) => operand(inputs)));
  }
  const [left, right] = [closureOf(node.left), closureOf(node.right)];
  if (node.type === "if") {
    const condition = closureOf(node.condition);
    return (inputs) => (condition(inputs) ? left(inputs) : right(inputs));
  }
  if (node.type === "+") return (inputs) => left(inputs) + right(inputs);
  return node.type === "*" ? (inputs) => left(inputs) * right(inputs) : (inputs) => left(inputs) / right(inputs);
}

function interpreted(expression: Expression): Kernel {
  const run = closureOf(expression);
  const loop: Loop = (columns, target, start, end) => {
    for (let i = start; i < end; i++)
      target[i] = run(columns.map((column) => (typeof column === "number" ? column : column[i]!)));
  };
  return {
    raw: (names, refuse) => (numbers) => {
      const inputs = names.map((name) => numbers?.[name]);
      return numbers && inputs.every((x) => typeof x === "number") ? run(inputs) : refuse(numbers as never);
    },
    row: () => run,
    loop: () => loop,
  };
}

let mayGenerate: boolean | undefined;

/** Asked once, since a browser reports each attempt as a violation of its policy. */
function canGenerateCode(): boolean {
  try {
    return (mayGenerate ??= typeof new Function("") === "function");
  } catch {
    return (mayGenerate = false);
  }
}

export const kernelOf = (expression: Expression): Kernel =>
  canGenerateCode() ? generated(expression) : interpreted(expression);
