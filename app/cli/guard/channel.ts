// What a supervised process and its supervisor share. The process's own stderr goes to the supervisor, since Node
// writes its last words there, and the real stderr is another descriptor.

/** Holds the supervisor's process id and that descriptor. */
export const SUPERVISOR_VARIABLE = 'TYPELOOM_SUPERVISOR';

/** Stands on both sides of the path of a file that must be removed if the process does not end by itself. */
export const PATH_MARK = '\0';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const [pid = -1, stderr = 2] = process.env[SUPERVISOR_VARIABLE]?.split(',').map(Number) ?? [];

export const isSupervised = pid === process.ppid;

/** The descriptor that the user knows as stderr. */
export const STDERR = isSupervised ? stderr : 2;

/** Ends a process whose supervisor was killed, so that killing the command stops its work. */
export function endIfOrphaned(): void {
  if (!isSupervised) return;
  try {
    process.kill(pid, 0);
  } catch {
    process.exit(1);
  }
}

/** The descriptor that a path such as `/dev/fd/3` names. */
export function descriptorNamed(path: string): number | undefined {
  const standard = ['/dev/stdin', '/dev/stdout', '/dev/stderr'].indexOf(path);
  if (standard >= 0) return standard;
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}

/** Every path that an argument could name, as `--input=rates=rates.csv` and `-irates.csv` do. */
export const pathsIn = (args: readonly string[]): string[] =>
  args.flatMap((arg) => {
    const value = arg.replace(/^(?:--[\w-]+=|-\w(?=.))/, '');
    return [value, value.slice(value.indexOf('=') + 1)];
  });
