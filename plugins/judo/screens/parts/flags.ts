// Flags as the system's own emoji, from a country's IOC code or its two letters.

const IOC =
  'ALB:AL ALG:DZ AND:AD ANG:AO ARG:AR ARM:AM AUS:AU AUT:AT AZE:AZ BEL:BE BIH:BA BLR:BY BRA:BR ' +
  'BUL:BG CAN:CA CHI:CL CHN:CN CIV:CI CMR:CM COL:CO CRO:HR CUB:CU CYP:CY CZE:CZ DEN:DK DOM:DO ' +
  'ECU:EC EGY:EG ESP:ES EST:EE FIN:FI FRA:FR GAB:GA GBR:GB GEO:GE GER:DE GRE:GR HKG:HK HUN:HU ' +
  'INA:ID IND:IN IRI:IR IRL:IE ISL:IS ISR:IL ITA:IT JPN:JP KAZ:KZ KEN:KE KGZ:KG KOR:KR KOS:XK ' +
  'KSA:SA LAT:LV LIE:LI LTU:LT LUX:LU MAR:MA MDA:MD MEX:MX MGL:MN MKD:MK MLT:MT MNE:ME MON:MC ' +
  'NED:NL NOR:NO NZL:NZ PER:PE PHI:PH POL:PL POR:PT PRK:KP PUR:PR ROU:RO RSA:ZA RUS:RU SEN:SN ' +
  'SLO:SI SMR:SM SRB:RS SUI:CH SVK:SK SWE:SE THA:TH TJK:TJ TKM:TM TPE:TW TUN:TN TUR:TR UAE:AE ' +
  'UKR:UA URU:UY USA:US UZB:UZ VEN:VE VIE:VN';

const TWO_LETTERS = new Map(IOC.split(' ').map((pair) => [pair.slice(0, 3), pair.slice(4)]));
const REGIONAL_A = 0x1f1e6;

const emojiOf = (code: string): string =>
  String.fromCodePoint(...[...code].map((letter) => REGIONAL_A + letter.charCodeAt(0) - 65));

/** A system that has no flags draws two letters or two empty boxes, in the colour of the text. */
function drawsFlags(): boolean {
  const pen = document.createElement('canvas').getContext('2d');
  if (!pen) return false;
  pen.font = '20px sans-serif';
  pen.fillText(emojiOf('CH'), 0, 20);
  return pen.getImageData(0, 0, 30, 30).data.some((value, at) => at % 4 === 0 && value > 100);
}

const HAS_FLAGS = drawsFlags();

/** Failing a flag it is the country's code, unless `origin` has that already. */
export function flagOf(country: string, origin: string): string {
  const code = /^[A-Z]{2}$/.test(country) ? country : TWO_LETTERS.get(country);
  if (code && HAS_FLAGS) return emojiOf(code);
  return origin.endsWith(country) ? '' : `${country} ·`;
}
