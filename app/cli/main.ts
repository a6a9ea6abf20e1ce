#!/usr/bin/env node
// The `typeloom` command. Each command is a file in `commands/`, loaded only when it is called. This folder owns
// files, streams and exit statuses; reading, checking and running are the engine's.
import { runProgram } from './program.ts';

process.exitCode = await runProgram(process.argv.slice(2));
