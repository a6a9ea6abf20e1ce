// Watching a flow run on its samples. A `Setup` is what to run, and a `Report` is what happened. A probe is an
// expression evaluated in passing, an origin is where a value came from, and an offer is a change that would accept
// refused data.
export { type Candidate, optionCandidates, typeCandidates, typePathOf } from './candidates.ts';
export type { Change } from './changes.ts';
export type { Offer } from './offers.ts';
export { type Origin, originsOf } from './origin.ts';
export { type DataPlace, type PlaceStep, placeText, startsWith, stepsInto } from './places.ts';
export { type Probe, type ProbeResult, runProbes } from './probes.ts';
export type { LogLine } from './recorder.ts';
export { applyRemedy, type DataRemedy } from './remedies.ts';
export { type Report, reportRun, type StandIn, type StepReport } from './report.ts';
export { sendOnce, type SendResult } from './send.ts';
export { flowOf, parseInput, parseInputs, type Setup } from './setup.ts';
export { cellOf, columnPathsOf, listsIn } from './tables.ts';
export { reportTest, type TestReport } from './test-report.ts';
