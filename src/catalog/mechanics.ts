import { subject } from "./subject.js";

// NIST SP 811, appendix B.8. Columns of water and mercury are the conventional ones.

/** Customary speeds, flows, forces, pressures and powers. */
// prettier-ignore
export const mechanicalUnits = /* @__PURE__ */ subject("mechanics", ["si", "metric", "customary"], [
  [["mile_per_hour", "miles_per_hour"], ["mph"], "velocity", "1 mi/h"],
  ["knot", ["kn"], "velocity", "1 nmi/h"],
  [["foot_per_minute", "feet_per_minute"], ["fpm"], "velocity", "1 ft/min"],
  [["mile_per_gallon", "miles_per_gallon"], ["mpg"], "fuel_economy", "1 mi/gal"],
  [["gallon_per_minute", "gallons_per_minute"], ["gpm"], "volumetric_flow", "1 gal/min"],
  [["gallon_per_hour", "gallons_per_hour"], ["gph"], "volumetric_flow", "1 gal/h"],
  [["cubic_foot_per_minute", "cubic_feet_per_minute"], ["cfm"], "volumetric_flow", "1 ft^3/min"],
  [["cubic_foot_per_second", "cubic_feet_per_second"], ["cfs"], "volumetric_flow", "1 ft^3/s"],
  [["barrel_per_day", "barrels_per_day"], ["bpd"], "volumetric_flow", "1 bbl/day"],
  [["pound_force", "pounds_force"], ["lbf"], "force", "1 lb*standard_gravity"],
  [["ounce_force", "ounces_force"], ["ozf"], "force", "1/16 lbf"],
  ["kip", [], "force", "1000 lbf"],
  [["ton_force", "tons_force"], [], "force", "2000 lbf"],
  ["poundal", ["pdl"], "force", "1 lb*ft/s^2"],
  ["slug", [], "mass", "1 lbf*s^2/ft"],
  [["pound_force_per_square_inch", "pounds_force_per_square_inch"], ["psi", "psia", "pound_per_square_inch", "pounds_per_square_inch"], "pressure", "1 lbf/in^2"],
  [["kip_per_square_inch", "kips_per_square_inch"], ["ksi"], "pressure", "1000 psi"],
  [["pound_force_per_square_foot", "pounds_force_per_square_foot"], ["psf"], "pressure", "1 lbf/ft^2"],
  [["inch_of_mercury", "inches_of_mercury"], ["inHg", "in_Hg"], "pressure", "25.4 mmHg"],
  [["inch_of_water", "inches_of_water"], ["inH2O"], "pressure", "25.4 mmH2O"],
  [["foot_of_water", "feet_of_water"], ["ftH2O"], "pressure", "12 inH2O"],
  [["psi_gauge", "psi_gauge"], ["psig"], "pressure", { dst: "Pa", factor: "0.45359237 * 9.80665 / 0.0254^2", offset: 101325 }, "point"],
  ["reyn", [], "dynamic_viscosity", "1 psi*s"],
  ["foot_pound", [], "energy", "1 ft*lbf"],
  [["horsepower", "horsepower"], ["hp"], "power", "550 ft*lbf/s"],
  [["electric_horsepower", "electric_horsepower"], [], "power", "746 W"],
  [["boiler_horsepower", "boiler_horsepower"], [], "power", "9809.5 W"],
]);
