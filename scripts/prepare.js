// npm runs this after an install in a clone, before it packs, and when it installs from a git URL.
import { buildIfChanged } from './build.js';
import { main, ROOT } from './commands.js';
import { installPackages, missingPackages } from './install.js';

await main(async () => {
  if (process.env.npm_config_omit?.includes('dev') && missingPackages(ROOT).length > 0) {
    console.error('Typeloom is not built, since its development packages were left out.');
    return;
  }
  await installPackages();
  await buildIfChanged();
});
