// The shape of the table that scripts/sources/cldr.mjs writes.

/** A unit that CLDR prefers somewhere. */
export interface CldrUnit {
  /** Its identifier in CLDR and in Intl: "mile-per-hour". */
  readonly id: string;
  /** Its spelling in our catalogue. */
  readonly text: string;
  /** What 1 of it is in `base`, by CLDR's factors: 0.3048 for the foot, and 274.15 for the degree Celsius. */
  readonly one: number;
  /** A product of SI base units. */
  readonly base: string;
  readonly isMetric: boolean;
}

/** The unit, or the mixed units, for values of `from` of the first unit or more. */
export interface Choice {
  readonly units: readonly [CldrUnit, ...CldrUnit[]];
  readonly from: number;
}

/** The choices of some regions, largest first. The last also takes all smaller values. */
export interface Habit {
  /** Region codes, with spaces between them. */
  readonly regions: string;
  readonly choices: readonly [Choice, ...Choice[]];
}

/** How the world measures one kind of quantity for one purpose. */
export interface Preferences {
  readonly usage: string;
  readonly habits: readonly Habit[];
}
