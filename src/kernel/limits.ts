/** Past one of these the answer is a refusal, and nothing changes. */
export const LIMITS = {
  uploadBytes: 32 * 1024 * 1024,
  unpackedBytes: 200 * 1024 * 1024,
  pictureBytes: 2 * 1024 * 1024,
  entries: 20_000,
  competitions: 1_000,
  registerRows: 250_000,
  failedSignInsPerMinute: 10,
  rounds: 200,
  stages: 30,
  stations: 500,
  nesting: 64,
  nameLength: 200,
} as const;
