import type { LevelsTable } from "../../generated/subjects.js";
import { ExpMap } from "../map/curves.js";
import { AffineMap } from "../map/maps.js";
import { subject } from "./subject.js";

// IEC 60027-3. Levels with a common base hang from one of them, so converting between them is an exact subtraction.

/** Logarithmic levels. */
// prettier-ignore
export const levelUnits = /* @__PURE__ */ subject<LevelsTable>("levels", ["si"], `
power:
 decibel_watt dBW ~ W
 decibel_milliwatt dBm dBmW ~ dBW -30
energy:
 decibel_milliwatt(s)_per_hertz dBm_per_Hz ~ mW/Hz
voltage:
 decibel_volt dBV ~ V
 decibel_millivolt dBmV ~ dBV -60
 decibel_microvolt dBµV dBuV dBμV ~ dBV -120
pressure:
 decibel(s)_SPL dBSPL dB_SPL +decibel_spl ~ uPa
gain:
 decibel(s)_isotropic dBi = dB
ratio:
 nines() ~ 1
`, {
  decibel_watt: () => new ExpMap({ scale: 0.1 }),
  decibel_milliwatt_per_hertz: () => new ExpMap({ scale: 0.1 }),
  decibel_volt: () => new ExpMap({ scale: 0.05 }),
  decibel_SPL: () => new ExpMap({ scale: 0.05, reference: 20 }),
  // 3 nines is 1 − 10⁻³.
  nines: () => new AffineMap(-1, 1).compose(new ExpMap({ scale: -1 })),
});
