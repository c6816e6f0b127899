// `agon/sdk/basics`: small pure functions that a plugin's rules and its screens may both import.

export { groupBy } from '../kernel/group-by';
export { compareNames, fold, matchesSearch, splitName, tidy } from '../kernel/names';
export { sameData } from '../kernel/same';
export { isoDay, minutesAndSeconds, oneTo, signed, sum, twoDigits, upTo } from '../toolkit/figures';
