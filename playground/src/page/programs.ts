import opening from "../../opening.ts?raw";

const FILE_NAME = /([^/]+)\.ts$/;
const examples = import.meta.glob<string>("../../../examples/*.ts", { query: "?raw", import: "default", eager: true });

/** The name of the program that the page opens on. */
export const OPENING = "mend-a-formula";

/** The menu's programs, by name: the opening one, then those of examples/. */
export const programs = new Map<string, string>([
  [OPENING, opening],
  ...Object.entries(examples).map(([file, code]) => [FILE_NAME.exec(file)?.[1] ?? file, code] as const),
]);

/** "drug-dose" → "Drug dose" */
export function titleOf(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}
