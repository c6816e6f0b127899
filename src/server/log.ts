import pino from 'pino';

/** JSON lines on standard error. Only what an administrator has to act on is logged by default. */
export const log = pino(
  {
    level: process.env.AGON_LOG_LEVEL ?? 'warn',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    // A database's error brings the values of its query, which may be personal or secret.
    serializers: {
      err: ({ name, message, stack, code }: NodeJS.ErrnoException) => ({
        name,
        message,
        code,
        stack,
      }),
    },
  },
  // A full disk under the log must not end the server.
  pino.destination({ dest: 2, sync: true }).on('error', () => undefined),
);
