// Federations as the tables spell them.

/** The Olympic code of each country, then its ISO code. */
const COUNTRIES =
  `ARMam AUSau AUTat AZEaz BARbb BELbe BENbj BLRby BRAbr BULbg BURbf CANca CGOcg CHNcn
  CIVci CMRcm CODcd CRCcr CROhr CZEcz DENdk DOMdo ESPes ESTee FINfi FRAfr GABga GAMgm GBRgb GEOge
  GERde GHAgh GREgr GUIgn HAIht HUNhu INDin IRLie ISRil ITAit JAMjm JPNjp KAZkz KENke KGZkg LATlv
  LTUlt MDAmd MGLmn MLIml MTNmr NEDnl NGRng NIGne NORno PAKpk POLpl PORpt ROUro RSAza RUSru SENsn
  SLOsi SRBrs SUIch SURsr SVKsk SWEse TJKtj TKMtm TOGtg TTOtt TURtr UGAug UKRua USAus UZBuz ZAMzm`
    .split(/\s+/)
    .map((both) => [both.slice(0, 3), both.slice(3)]);

/** A code that is not known stays as it is. */
export const threeLetters = (code: string): string =>
  COUNTRIES.find(([, iso]) => iso === code.toLowerCase())?.[0] ?? code.toUpperCase();

export const twoLetters = (code: string): string =>
  COUNTRIES.find(([olympic]) => olympic === code)?.[1] ?? code.toLowerCase();
