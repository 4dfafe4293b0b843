import type ts from "typescript";
import { type Context, remembered } from "../context.js";
import { contains } from "../syntax.js";
import type { Value } from "../values/value.js";

/** Where values are worked out: in the program as it stands, or in one call of a helper such as `clamp`. */
export interface Frame {
  readonly cx: Context;
  /** The value of each expression. */
  readonly values: Map<ts.Node, Value>;
  /** What each variable starts with, each field holds, and each function returns. */
  readonly contents: Map<ts.Node, Value>;
  readonly call?: {
    readonly helper: ts.SignatureDeclaration;
    readonly given: ReadonlyMap<ts.Node, Value>;
    /** How many calls are being followed, with this one. */
    readonly depth: number;
  };
}

const frames = remembered<ts.Program, Frame>((cx) => ({ cx, values: new Map(), contents: new Map() }));

export const rootFrame = (cx: Context): Frame => frames(cx, cx.program);

/** The frame for a declaration: what is outside a helper is the same for all its calls. */
export function frameFor(frame: Frame, node: ts.Node): Frame {
  const helper = frame.call?.helper;
  return helper && contains(helper, node) && helper.getSourceFile() === node.getSourceFile()
    ? frame
    : rootFrame(frame.cx);
}
