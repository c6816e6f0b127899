// The DLRG's age groups and record times (Rec-Werte) of 2026, as JAuswertung 18.1 ships them.

import { AgeGroup, Discipline } from './rule-set';

interface Programme extends Partial<Omit<AgeGroup, 'disciplines'>> {
  readonly names: readonly string[];
}

const BY_TIMES = { choice: true, order: 'times', rotate: false } as const;

const CHILDREN: Programme = {
  names: ['50m Hindernisschwimmen', '50m Kombiniertes Schwimmen', '50m Flossenschwimmen'],
};
const YOUTH: Programme = {
  names: ['100m Hindernisschwimmen', '50m Retten', '50m Retten mit Flossen'],
};
const OPEN: Programme = {
  ...BY_TIMES,
  penaltyIsDQ: true,
  startGroup: 'AK 15/16 - Offen',
  names: [
    '200m Hindernisschwimmen',
    '100m Lifesaver',
    '50m Retten',
    '100m Kombinierte Rettungsübung',
    '100m Retten mit Flossen',
    '200m Super-Lifesaver',
  ],
};
const MASTERS: Programme = {
  ...BY_TIMES,
  most: 3,
  startGroup: 'AK 25-45',
  names: ['100m Hindernisschwimmen', '50m Retten', '100m Retten mit Flossen', '100m Lifesaver'],
};
const SENIORS: Programme = {
  names: ['50m Freistilschwimmen', '50m Kombiniertes Schwimmen', '25m Schleppen einer Puppe'],
};
const CHILD_RELAYS: Programme = {
  names: [
    '4*50m Hindernisstaffel',
    '4*25m Rückenlage ohne Armtätigkeit',
    '4*25m Gurtretterstaffel',
    '4*25m Rettungsstaffel',
  ],
};
const RELAYS: Programme = {
  names: [
    '4*50m Hindernisstaffel',
    '4*25m Puppenstaffel',
    '4*50m Gurtretterstaffel',
    '4*50m Rettungsstaffel',
  ],
};
const SENIOR_RELAYS: Programme = {
  names: ['4*50m Freistilstaffel', '4*25m Rückenlage ohne Armtätigkeit', '4*25m Rettungsstaffel'],
};

/** `records` gives female/male in hundredths of a second, for each discipline in order. */
function group(
  name: string,
  minAge: number,
  maxAge: number,
  { names, ...rules }: Programme,
  records: string,
): AgeGroup {
  const disciplines = records.split(' ').map((pair, at): Discipline => {
    const [female, male] = pair.split('/').map(Number);
    return { ...new Discipline(), name: names[at], female, male };
  });
  return { ...new AgeGroup(), ...rules, name, minAge, maxAge, disciplines };
}

const masters = (
  name: string,
  minAgeSum: number,
  programme: Programme,
  records: string,
): AgeGroup => group(name, 25, 0, { ...programme, minAgeSum }, records);

export const DLRG_2026_INDIVIDUAL = [
  group('AK 12', 0, 12, CHILDREN, '3103/3002 3269/3227 2270/2132'),
  group('AK 13/14', 13, 14, YOUTH, '6456/6015 3892/3375 2680/2323'),
  group(
    'AK 15/16',
    15,
    16,
    OPEN,
    '13197/11808 6124/5591 3525/2896 7361/6393 5215/4903 15039/13747',
  ),
  group(
    'AK 17/18',
    17,
    18,
    OPEN,
    '13004/11808 5819/5219 3343/2896 7045/6171 5215/4596 14607/12857',
  ),
  group(
    'AK Offen',
    19,
    24,
    OPEN,
    '12431/11700 5582/4938 3148/2727 6369/5906 5063/4404 14124/12566',
  ),
  group('AK 25', 25, 29, MASTERS, '6372/5611 3602/3010 5872/4968 6467/5359'),
  group('AK 30', 30, 34, MASTERS, '6492/5670 3602/3124 6168/4968 6467/5769'),
  group('AK 35', 35, 39, MASTERS, '6564/5742 3602/3194 6168/4968 6467/5769'),
  group('AK 40', 40, 44, MASTERS, '6915/5768 3838/3225 6340/5456 6467/6073'),
  group('AK 45', 45, 49, MASTERS, '7045/6114 3934/3298 6466/5487 7172/6313'),
  group('AK 50', 50, 54, YOUTH, '7365/6114 4036/3413 2858/2491'),
  group('AK 55', 55, 59, YOUTH, '7768/6114 4591/3419 3199/2552'),
  group('AK 60', 60, 64, SENIORS, '3397/2770 4143/3088 2713/1923'),
  group('AK 65', 65, 69, SENIORS, '3684/2835 4197/3277 2713/1946'),
  group('AK 70', 70, 74, SENIORS, '3860/3199 4680/3991 3090/2443'),
  group('AK 75', 75, 79, SENIORS, '4162/3507 5017/4464 3090/2466'),
  group('AK 80', 80, 84, SENIORS, '4383/3784 5917/4523 3622/2752'),
  group('AK 85', 85, 89, SENIORS, '4881/3994 6859/5204 4187/2752'),
  group('AK 90', 90, 0, SENIORS, '8675/9918 8459/10134 4808/4933'),
];

export const DLRG_2026_TEAMS = [
  group('AK 12', 0, 12, CHILD_RELAYS, '14447/13718 8219/8026 7133/7012 5817/5674'),
  group('AK 13/14', 0, 14, RELAYS, '12970/11922 10146/9031 11868/10876 14257/13479'),
  group('AK 15/16', 13, 16, RELAYS, '12407/10990 9364/7792 11131/10072 13844/11917'),
  group('AK 17/18', 15, 18, RELAYS, '11670/10325 8449/6998 10283/9288 13295/10840'),
  group('AK Offen', 17, 0, RELAYS, '11110/9748 7210/6404 9587/8619 11107/9992'),
  masters('AK 100', 100, RELAYS, '12434/10396 8770/6977 11080/9517 13445/11598'),
  masters('AK 120', 120, RELAYS, '12617/10628 8960/7204 11293/9517 13445/11598'),
  masters('AK 140', 140, RELAYS, '12650/10982 8960/7333 11293/10219 13445/11742'),
  masters('AK 170', 170, RELAYS, '13137/11469 10248/7550 12122/10500 15853/12264'),
  masters('AK 200', 200, RELAYS, '14241/11704 10868/8126 12918/10897 16857/12478'),
  masters('AK 240', 240, SENIOR_RELAYS, '15696/12042 11066/8431 6924/5593'),
  masters('AK 280+', 280, SENIOR_RELAYS, '21978/14819 13358/10584 9935/7245'),
];
