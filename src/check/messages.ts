import type { Finding, Note, Place } from "./finding.js";

/** How a host writes the name of a file: relative to its working folder, say. */
export type NameFile = (fileName: string) => string;

/** The line and the column of a place, counting from 1. */
export function positionOf({ file, start }: Place): { readonly line: number; readonly column: number } {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return { line: line + 1, column: character + 1 };
}

/** "route.ts(14,10)", as `tsc` has it. */
export function locationOf(place: Place, nameFile: NameFile): string {
  const { line, column } = positionOf(place);
  return `${nameFile(place.file.fileName)}(${line},${column})`;
}

/** A place in the platform's own declarations is of no use to anybody. */
const noteText = (note: Note, nameFile: NameFile): string =>
  /\/lib\.[\w.]+\.d\.ts$|\/node_modules\/@types\//.test(note.file.fileName)
    ? note.message
    : `${note.message}, at ${locationOf(note, nameFile)}`;

/** A message, and under it a line for each source of its units. */
export const fullMessage = ({ message, notes }: Pick<Finding, "message" | "notes">, nameFile: NameFile): string =>
  [message, ...notes.map((note) => `  ${noteText(note, nameFile)}`)].join("\n");
