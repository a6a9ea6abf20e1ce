#!/usr/bin/env node
// The `typeloom` command. Each command is a file in `commands/`, loaded only when it is called. This folder owns
// files, streams and exit statuses; reading, checking and running are the engine's.
import { runGuarded } from './guard/guard.ts';

process.exitCode = await runGuarded(process.argv.slice(2));
