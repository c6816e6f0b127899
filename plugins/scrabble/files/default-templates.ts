// The federation publishes no layout for its result files. These are starting points to edit.

const SEAT = ['licence', 'name', 'team', 'rating', 'k', 'score', 'wins', 'diff', 'change'];

const GAME = ['round', 'table', ...[1, 2].flatMap((seat) => SEAT.map((name) => name + seat))];

const ROW_PER_GAME = `${GAME.join(';')}\n${GAME.map((name) => `{${name}}`).join(';')}`;

export const DNSC_TEMPLATE = `{event};{date};{type}\n${ROW_PER_GAME}`;
export const FFSC_TEMPLATE = ROW_PER_GAME;
