// npm runs this after an install in a clone, before it packs, and when it installs from a git URL.
import { buildIfChanged } from './build.js';
import { main, ROOT } from './commands.js';
import { installPackages, missingPackages } from './install.js';

await main(async () => {
  const lacksPackages = missingPackages(ROOT).length > 0;
  // From a git URL, npm would report success and leave a link to a clone that it has deleted.
  if (lacksPackages && process.env.npm_config_global === 'true') {
    throw new Error(
      'npm cannot build Typeloom during a global install. In a clone, run "npm pack", and install the file that it writes.',
    );
  }
  if (lacksPackages && process.env.npm_config_omit?.includes('dev')) {
    console.error('Typeloom is not built, since its development packages were left out.');
    return;
  }
  await installPackages();
  await buildIfChanged();
});
