import opening from "../../programs/find-the-mistake.ts?raw";
import formula from "../../programs/mend-a-formula.ts?raw";

const FILE_NAME = /([^/]+)\.ts$/;
const examples = import.meta.glob<string>("../../../examples/*.ts", { query: "?raw", import: "default", eager: true });

/** The name of the program that the page opens on. */
export const OPENING = "find-the-mistake";

/** The menu's programs, by name: the two with a mistake to mend, then those of examples/. */
export const programs = new Map<string, string>([
  [OPENING, opening],
  ["mend-a-formula", formula],
  ...Object.entries(examples).map(([file, code]) => [FILE_NAME.exec(file)?.[1] ?? file, code] as const),
]);

/** "drug-dose" → "Drug dose" */
export function titleOf(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}
