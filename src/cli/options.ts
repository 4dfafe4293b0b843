export interface Option {
  /** What follows the option, as the help shows it. An option without this is a flag. */
  readonly value?: string;
  readonly multiple?: true;
  readonly short?: string;
  readonly help: string;
}

/** The options of all commands. They may stand before the command, so a name means the same to each that takes it. */
export const OPTIONS = {
  package: { value: "file.toml", multiple: true, help: "add a unit package" },
  "strict-units": { help: "tell apart torque and energy, W, var and VA, and Gy and Sv; 1 Hz is 60 rpm" },
  json: { help: "print results, with every digit, and errors as JSON" },
  set: { value: "name=quantity", multiple: true, help: "give a variable its value" },
  fitted: {
    value: "name=unit",
    multiple: true,
    help: "the formula is a fitted one, and takes this variable in this unit",
  },
  locale: { value: "tag", help: "read numbers as this locale writes them, such as de-DE" },
  using: { value: "fact", multiple: true, help: 'use a quantity such as "0.84 kg/L", or a context such as spectral' },
  ucum: { help: "both units are UCUM codes, such as mm[Hg]" },
  output: { value: "file.ts", short: "o", help: "write to this file, not to standard output" },
  check: { help: "write nothing, and fail if the file is stale" },
  project: { value: "tsconfig.json", short: "p", help: "check this project, and those that it refers to" },
  "no-names": { help: "guess no units from names, comments or labels" },
  strict: { help: "a bare number has no dimension, and a factor of unknown unit is a finding" },
  tsc: { help: "report the compiler's own errors too" },
  help: { short: "h", help: "print this text" },
  version: { short: "v", help: "print the version" },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

type ValueOf<O> = O extends { multiple: true } ? readonly string[] : O extends { value: string } ? string : true;

/** The options that were given. */
export type OptionValues = { readonly [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> };

/** Every command takes these. */
export const COMMON_OPTIONS: readonly OptionName[] = ["package", "strict-units", "help", "version"];

export const optionEntries = Object.entries(OPTIONS) as readonly [OptionName, Option][];
