// The speed of whole programs, as ratios to peers measured in the same run.
import { firstUse, ratio } from "./ratio.mjs";
import { report } from "./report.mjs";

report([
  ratio("a step of a Kalman filter, ratio to safe-units", "filter, measurand", "filter, safe-units", 0.15),
  ratio("a dose, rounded to a step, ratio to safe-units", "dose, measurand", "dose, safe-units", 0.3),
  ratio("a wind load with the methods, ratio to safe-units", "wind, methods", "wind, safe-units", 0.15),
  ratio("the same with `formula`, ratio to safe-units", "wind, formula", "wind, safe-units", 0.2),
  ratio("the same with `calc`, ratio to safe-units", "wind, calc", "wind, safe-units", 0.25),
  ratio("the same with `calc`, ratio to mathjs, compiled", "wind, calc", "wind, mathjs"),
  ratio("five operations of `qArray`, for each row, ratio to loops", "columns, qArray", "columns, loops", 1.3),
  firstUse("from the import to a first conversion, ratio to safe-units", "start, measurand", "start, safe-units"),
]);
