import { ExpMap } from "../graph/curves.js";
import { AffineMap } from "../graph/maps.js";
import { subject } from "./subject.js";

/** 3 nines is 1 − 10⁻³. */
const nines = (): object => new AffineMap(-1, 1).compose(new ExpMap({ scale: -1 }));

// IEC 60027-3. Levels with a common base hang from one of them, so converting between them is an exact subtraction.

/** Logarithmic levels. */
// prettier-ignore
export const levelUnits = /* @__PURE__ */ subject("levels", ["si"], [
  ["decibel_watt", ["dBW"], "power", { dst: "W", map: () => new ExpMap({ scale: 0.1 }) }, "level"],
  ["decibel_milliwatt", ["dBm", "dBmW"], "power", { dst: "dBW", offset: -30 }, "level"],
  [["decibel_milliwatt_per_hertz", "decibel_milliwatts_per_hertz"], ["dBm_per_Hz"], "energy", { dst: "mW/Hz", map: () => new ExpMap({ scale: 0.1 }) }, "level"],
  ["decibel_volt", ["dBV"], "voltage", { dst: "V", map: () => new ExpMap({ scale: 0.05 }) }, "level"],
  ["decibel_millivolt", ["dBmV"], "voltage", { dst: "dBV", offset: -60 }, "level"],
  ["decibel_microvolt", ["dBµV", "dBuV", "dBμV"], "voltage", { dst: "dBV", offset: -120 }, "level"],
  [["decibel_SPL", "decibels_SPL"], ["dBSPL", "dB_SPL"], "pressure", { dst: "uPa", map: () => new ExpMap({ scale: 0.05, reference: 20 }) }, "level"],
  [["decibel_isotropic", "decibels_isotropic"], ["dBi"], "gain", "1 dB"],
  [["nines", "nines"], [], "ratio", { dst: "1", map: nines }, "level"],
]);
