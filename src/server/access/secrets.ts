import { createHash, randomBytes } from 'node:crypto';

export const newSecret = (): string => randomBytes(24).toString('base64url');

/** A secret is random and long, so a fast hash keeps it. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');
