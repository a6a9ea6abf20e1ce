// Every check that a change must pass. Steps that do not need each other overlap, and all run even if one fails.
import { buildIfChanged } from './build.js';
import { main, run, together } from './commands.js';
import { installPrograms, installPackages } from './install.js';

const CHECKS = ['lint', 'format:check', 'typecheck'];

await main(async () => {
  const installed = installPackages();
  const prepared = together([installPrograms(installed), installed.then(buildIfChanged)]);
  const checked = installed.then(() => together(CHECKS.map((check) => run('npm', ['run', check]))));
  const tested = Promise.all([prepared, Promise.allSettled([checked])]).then(() => run('npm', ['test']));
  await together([checked, tested]);
});
