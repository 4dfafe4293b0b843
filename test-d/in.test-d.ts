import type { In } from "measurand";
import { expectType } from "tsd";

declare const feet: In<"ft">;
declare function climb(height: In<"m">): void;

// Any plain number fits, it fits a number, and the operators work.
climb(3);
climb(feet * 0.3048);
climb(feet as number);
expectType<number>(feet + 1);
Math.abs(feet).toFixed(feet);

// @ts-expect-error The compiler alone tells two units apart.
climb(feet);
// @ts-expect-error It compares the text.
climb(3 as In<"meter">);
// @ts-expect-error It is a number.
climb("3");

// A word that is no unit is the user's own.
export const price: In<"USD/kWh"> = 0.3;
export const twice = <U extends string>(x: In<U>): In<U> => 2 * x;
// @ts-expect-error The unit is text.
export type NoText = In<3>;
