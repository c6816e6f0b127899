// The ILS's codes. Those of the pool are numbered as in JAuswertung 18.1 and summed up in a few words
// each; the rule book's wording prevails.

import type { Kind, Penalty } from './rule-set';

/** Swimming the heats and giving up the next round. */
export const WITHDRAWN = 'WD';

const POOL_FAULTS: Readonly<Record<string, string>> = {
  DQ1: 'Event not swum as described',
  DQ2: 'Unfair conduct',
  DQ3: 'Late at the marshalling area',
  DQ4: 'Absent from the start',
  DQ5: 'Wilful damage',
  DQ6: 'Abusing an official',
  DQ7: 'Adhesive used',
  DQ8: 'Helped by the pool bottom',
  DQ9: 'Left the water without leave',
  DQ10: 'False start',
  DQ11: 'Over an obstacle, and not made good',
  DQ12: 'Not surfaced before an obstacle, after the start or a turn',
  DQ13: 'Not surfaced after an obstacle',
  DQ14: 'Wall missed at a turn',
  DQ15: 'Finish wall missed',
  DQ16: 'Not surfaced before the dive for the manikin',
  DQ17: 'Helped by a pool fitting while lifting the manikin',
  DQ18: 'Manikin out of position at 5 m',
  DQ19: 'Manikin carried wrongly',
  DQ20: 'Manikin face down',
  DQ21: 'Manikin let go before the wall',
  DQ22: 'Surfaced between the turn and the manikin',
  DQ23: 'Manikin out of position at 10 m',
  DQ24: 'Helped by a pool fitting while fitting the tube',
  DQ25: 'Handler placed the manikin wrongly, or touched it again',
  DQ26: 'Manikin touched before the wall',
  DQ27: 'Handler let go late',
  DQ28: 'Handler pushed the manikin',
  DQ29: 'Handler in the water',
  DQ30: 'Tube clipped before the wall',
  DQ31: 'Tube fitted wrongly',
  DQ32: 'Tube not fitted within 5 m',
  DQ33: 'Manikin pushed or carried, not towed',
  DQ34: 'Line not taut at 10 m',
  DQ35: 'Line not taut while towing',
  DQ36: 'Manikin lost from the tube',
  DQ37: 'Finish without tube and manikin in place',
  DQ38: '',
  DQ39: 'A third swimmer helped at a change',
  DQ40: 'One swimmer on several legs',
  DQ41: 'Early take-off',
  DQ42: 'Manikin changed outside the zone or before the wall',
  DQ43: 'Manikin let go before the next swimmer held it',
  DQ44: 'Tube touched before the third swimmer reached the wall',
  DQ45: 'Tube clipped in the relay',
  DQ46: 'Victim held the line or the clip',
  DQ47: 'Victim used the arms, or held on with one hand',
  DQ48: 'Victim lost the tube after 5 m',
  DQ49: 'Victim towed on a slack line after 10 m',
  DQ50: 'Back in the water after the own leg',
  DQ51: 'Victim left the crossbar before touching the line',
  DQ52: 'Thrower left the throw zone',
  DQ53: 'Victim left the water before the signal',
  DQ54: 'Line taken outside the lane',
  DQ55: 'Victim not pulled in on the front',
  DQ56: 'Victim not holding the line with both hands',
  DQ57: 'Victim climbed along the line',
  DQ58: 'Practice throw',
  DQ59: 'Third swimmer left the wall before touching the manikin',
  DQ60: 'Manikin changed before surfacing or before the wall',
  DQ61: 'Men and women not on the legs drawn',
};

/** No source was found for what they stand for. */
const OCEAN_FAULTS = Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`DQ${at + 1}`, '']));

const coded = (code: string, kind: Kind, text: string): Penalty => ({
  code,
  kind,
  points: 0,
  text,
});

export function ilsPenalties(venue: 'Pool' | 'Ocean'): Penalty[] {
  const faults = venue === 'Pool' ? POOL_FAULTS : OCEAN_FAULTS;
  return [
    ...Object.entries(faults).map(([code, text]) => coded(code, 'dq', text)),
    coded('DNF', 'dq', 'Did not finish'),
    coded('DNS', 'dns', 'Did not start'),
    coded('WD1S', 'dns', 'Withdrawn before the first start'),
    coded(WITHDRAWN, 'note', 'Withdrawn from the next round'),
  ];
}
