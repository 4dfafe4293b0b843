import { COMMANDS } from "./commands.js";
import { type Option, optionEntries, type OptionName } from "./options.js";
import { table } from "./table.js";

function optionRow([name, { value, multiple, short, help }]: [OptionName, Option]): string[] {
  const takers = COMMANDS.filter(({ options }) => options.includes(name)).map((command) => command.name);
  return [
    `  ${short ? `-${short}, ` : ""}--${name}${value ? ` <${value}>` : ""}`,
    `${takers.length > 0 ? `${takers.join(", ")}: ` : ""}${help}${multiple ? " (repeatable)" : ""}`,
  ];
}

export const helpText = (): string => `Usage: measurand <command> [options]

Commands:
${table(COMMANDS.map(({ name, usage, help }) => [`  ${name} ${usage}`, help]))}

Options:
${table(optionEntries.map(optionRow))}

Exit status: 0 on success, 1 for a mistake in the input, 2 for wrong usage.`;
