export type { Usage } from "../../generated/cldr.js";
export { localize, type LocalizeOptions } from "./localize.js";
export { preferred, type PreferredOptions } from "./preferred.js";
