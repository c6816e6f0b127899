// An organiser's own hall display: an SVG drawing whose texts hold the tags of JudoInfo's manual.

export const NAME_PARTS = ['first', 'last', 'club', 'country', 'grd'] as const;
export type NamePart = (typeof NAME_PARTS)[number];

export interface ShownContest {
  readonly category: string;
  readonly number: number;
  readonly judoka: readonly (Readonly<Record<NamePart, string>> | undefined)[];
}

export interface HallFacts {
  readonly event: Readonly<Record<'competition' | 'date' | 'place', string>>;
  /** Turn 1 is the current contest. Turn 0 is the last one, with its winner first. */
  contest(mat: number, turn: number): ShownContest | undefined;
}

const QUOTE = "(?:'|&apos;|&#39;)";
const PART = `-?(?:(${NAME_PARTS.join('|')})|(s)(?![a-z])|${QUOTE}(.*?)${QUOTE}|\\|(.*?)\\|)`;
const TAG = new RegExp(
  '%i-(?<fact>competition|date|place)|%c(?<onMat>\\d+)-(?<atTurn>\\d+)|' +
    `%m(?<mat>\\d+)-(?<turn>\\d+)(?:#|-(?<side>[12])(?<parts>(?:${PART})+))`,
  'g',
);
const BETWEEN_ELEMENTS = /(?<=>)[^<>]+(?=<)/g;

const escaped = (text: string): string =>
  text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function valueOf(tag: Partial<Record<string, string>>, facts: HallFacts): string {
  const { fact, onMat, atTurn, mat = onMat, turn = atTurn, side, parts } = tag;
  if (fact) return escaped(facts.event[fact as keyof HallFacts['event']]);
  const contest = facts.contest(Number(mat), Number(turn));
  if (onMat) return escaped(contest?.category ?? '');
  if (!parts) return String(contest?.number ?? '');
  const judoka = contest?.judoka[Number(side) - 1];
  if (!judoka) return '';
  return [...parts.matchAll(new RegExp(PART, 'g'))]
    .map(([, part, space, quoted, barred]) =>
      part ? escaped(judoka[part as NamePart]) : space ? ' ' : (quoted ?? barred),
    )
    .join('');
}

export function filled(drawing: string, facts: HallFacts): string {
  return drawing.replace(BETWEEN_ELEMENTS, (text) =>
    text.replace(TAG, (...found) => valueOf(found.at(-1), facts)),
  );
}

/** What begins like a tag in the drawing's texts. */
export function tagsIn(drawing: string): { known: string[]; unknown: string[] } {
  const texts = (drawing.match(BETWEEN_ELEMENTS) ?? []).join('\n');
  return {
    known: texts.match(TAG) ?? [],
    unknown: [...new Set(texts.replace(TAG, '').match(/%[a-z][\w-]*/gi))],
  };
}
