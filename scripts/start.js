// `npm start`: installs what is missing, builds what has changed and opens the editor. Arguments go to `typeloom edit`.
import { buildIfChanged } from './build.js';
import { main, run } from './commands.js';
import { installPackages } from './install.js';

await main(async () => {
  await installPackages();
  await buildIfChanged();
  await run(process.execPath, ['dist/cli/main.js', 'edit', ...process.argv.slice(2)]);
});
