import type ts from "typescript";
import type { UnitValue } from "../../unit/unit.js";
import { type Context, remembered } from "../context.js";
import { declaredName } from "../syntax.js";

// The units of the platform, from ECMA-262, the WHATWG and W3C specifications, and Node's documentation. A line is an
// interface and its members, then the units of the parameters in brackets, with _ for none, then that of the value.
// A member with no interface is a global or belongs to a module.
const TABLE = `
Math sin cos tan (rad)
Math asin acos atan atan2: rad
DateConstructor now parse: ms
DateConstructor UTC (_ _ day h min s ms): ms
DateConstructor new/1 (ms)
DateConstructor new (_ _ day h min s ms)
Date getTime valueOf getMilliseconds getUTCMilliseconds: ms
Date getSeconds getUTCSeconds: s
Date getMinutes getUTCMinutes getTimezoneOffset: min
Date getHours getUTCHours: h
Date getDate getUTCDate: day
Date setTime setMilliseconds setUTCMilliseconds (ms): ms
Date setSeconds setUTCSeconds (s ms): ms
Date setMinutes setUTCMinutes (min s ms): ms
Date setHours setUTCHours (h min s ms): ms
Date setDate setUTCDate (day): ms
- setTimeout setInterval (_ ms)
- DOMHighResTimeStamp EpochTimeStamp: ms
- uptime: s
- totalmem freemem: B
WindowOrWorkerGlobalScope setTimeout setInterval (_ ms)
timers/promises setTimeout setInterval (ms)
Scheduler wait (ms)
AbortSignal timeout (ms)
Atomics wait (_ _ _ ms)
Performance now timeOrigin: ms
PerformanceEntry startTime duration: ms
Event timeStamp: ms
FrameRequestCallback call (ms)
IdleRequestOptions timeout: ms
XMLHttpRequest timeout: ms
EffectTiming delay endDelay duration: ms
OptionalEffectTiming delay endDelay duration: ms
AnimationEvent elapsedTime: s
TransitionEvent elapsedTime: s
File lastModified: ms
Blob size: B
ArrayBuffer byteLength: B
Process uptime: s
HRTime bigint: ns
HRTime call: s ns
MemoryUsage rss heapTotal heapUsed external arrayBuffers: B
CpuUsage user system: us
StatsBase size: B
Socket setTimeout (ms)
Server timeout headersTimeout keepAliveTimeout requestTimeout: ms
CommonOptions timeout: ms
RequestOptions timeout: ms
CanvasTransform rotate (rad)
CanvasPath arc (_ _ _ rad rad)
CanvasPath ellipse (_ _ _ _ rad rad rad)
CanvasFillStrokeStyles createConicGradient (rad)
DOMMatrixReadOnly rotate (deg deg deg)
DOMMatrixReadOnly skewX skewY (deg)
DOMMatrix rotateSelf (deg deg deg)
DeviceOrientationEvent alpha beta gamma: deg
DeviceMotionEventRotationRate alpha beta gamma: deg/s
DeviceMotionEventAcceleration x y z: m/s^2
HTMLMediaElement currentTime duration: s
HTMLMediaElement fastSeek (s)
TimeRanges start end: s
TextTrackCue startTime endTime: s
BaseAudioContext currentTime: s
BaseAudioContext sampleRate: Hz
BaseAudioContext createDelay (s)
AudioBuffer duration: s
AudioBuffer sampleRate: Hz
AudioScheduledSourceNode start stop (s)
AudioBufferSourceNode start (s s s)
AudioBufferSourceNode loopStart loopEnd: s
AudioParam setValueAtTime linearRampToValueAtTime exponentialRampToValueAtTime (_ s)
AudioParam setTargetAtTime setValueCurveAtTime (_ s s)
AudioParam cancelScheduledValues cancelAndHoldAtTime (s)
GeolocationCoordinates latitude longitude heading: deg
GeolocationCoordinates altitude accuracy altitudeAccuracy: m
GeolocationCoordinates speed: m/s
GeolocationPosition timestamp: ms
PositionOptions timeout maximumAge: ms
`;

export interface PlatformEntry {
  readonly parameters: readonly (UnitValue | undefined)[];
  /** The unit of the property, or of the function's result. */
  readonly result: UnitValue | undefined;
  /** The same, for each element of a tuple. */
  readonly elements: readonly (UnitValue | undefined)[];
}

let rows: Map<string, readonly [parameters: string, result: string]> | undefined;

function readTable(): NonNullable<typeof rows> {
  const entries = TABLE.trim()
    .split("\n")
    .flatMap((line) => {
      const [, names = "", parameters = "", result = ""] = /^([^(:]+?)(?: \((.*)\))?(?:: (.*))?$/.exec(line)!;
      const [owner, ...members] = names.split(" ");
      return members.map((member) => [`${owner}.${member}`, [parameters, result]] as const);
    });
  return new Map(entries);
}

const PLATFORM_FILE = /(?:^|\/)lib\.[\w.]+\.d\.ts$|\/@types\/(?:node|web)\//;

/** "Math.sin", for a declaration of the language, the browser or Node. A user's own `Math` or `setTimeout` has none. */
export const platformName = remembered((cx: Context, node: ts.Node): string | undefined => {
  const { ts } = cx;
  if (!PLATFORM_FILE.test(node.getSourceFile().fileName)) return undefined;
  const member = ts.isConstructSignatureDeclaration(node) ? "new" : (declaredName(cx, node)?.text ?? "call");
  const holder = ts.isTypeLiteralNode(node.parent) || ts.isModuleBlock(node.parent) ? node.parent.parent : node.parent;
  const owner = declaredName(cx, holder)?.text.replace("node:", "");
  const isGlobal = !owner || (ts.isModuleDeclaration(holder) && owner !== "timers/promises");
  return `${isGlobal ? "-" : owner}.${member}`;
});

export const platformEntry = remembered((cx: Context, node: ts.Node): PlatformEntry | undefined => {
  const name = platformName(cx, node);
  if (!name) return undefined;
  rows ??= readTable();
  const row = rows.get(`${name}/${(node as ts.SignatureDeclaration).parameters?.length}`) ?? rows.get(name);
  const [parameters, results] = (row ?? []).map((texts) =>
    texts.split(" ").map((text) => (text && text !== "_" ? cx.units.known(text) : undefined)),
  );
  if (!parameters || !results) return undefined;
  return results.length > 1
    ? { parameters, result: undefined, elements: results }
    : { parameters, result: results[0], elements: [] };
});
