import pino from 'pino';

/** JSON lines on standard error. Only what an administrator has to act on is logged by default. */
export const log = pino(
  { level: process.env.AGON_LOG_LEVEL ?? 'warn' },
  pino.destination({ dest: 2, sync: true }),
);
