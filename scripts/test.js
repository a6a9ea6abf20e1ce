// `npm test`: installs what is missing, builds what has changed, and runs the unit and browser tests.
import { buildIfChanged } from './build.js';
import { main, run, together } from './commands.js';
import { installPrograms, installPackages } from './install.js';

await main(async () => {
  const installed = installPackages();
  const hasPrograms = installPrograms(installed);
  const built = installed.then(buildIfChanged);
  const unitTests = Promise.all([built, Promise.allSettled([hasPrograms])]).then(() =>
    run('npx', ['vitest', 'run']),
  );
  // The browser tests have the processor to themselves, and run whether or not the unit tests passed.
  const browserTests = Promise.all([built, hasPrograms, Promise.allSettled([unitTests])]).then(() =>
    run('npx', ['playwright', 'test']),
  );
  await together([unitTests, browserTests]);
});
