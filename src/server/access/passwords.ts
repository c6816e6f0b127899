import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { refuse } from '../../kernel/messages';

const SHORTEST = 8;
/** One of OWASP's equivalent scrypt settings, the one that needs 32 MB. */
const COST = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(password.normalize('NFKC'), salt, 32, options, (failure, key) =>
      failure ? reject(failure) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  if (password.length < SHORTEST) refuse('access.passwordShort', { min: SHORTEST });
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join(
    '$',
  );
}

/** Takes as long for an account that does not exist, so that time does not tell which do. */
export async function passwordFits(password: string, hash: string | undefined): Promise<boolean> {
  if (!hash) return derive(password, randomBytes(16), COST).then(() => false);
  const [, N, r, p, salt, key] = hash.split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64'), {
    N: Number(N),
    r: Number(r),
    p: Number(p),
  });
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}
