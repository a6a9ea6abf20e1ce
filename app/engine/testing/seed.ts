import fc from 'fast-check';

// Every property test is repeatable. Set TYPELOOM_SEED and TYPELOOM_RUNS to search further.
fc.configureGlobal({
  seed: Number(process.env.TYPELOOM_SEED ?? 20261221),
  numRuns: Number(process.env.TYPELOOM_RUNS ?? 200),
});
