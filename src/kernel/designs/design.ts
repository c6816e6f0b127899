// A label, card or certificate: items placed on a stock, in millimetres from its top left corner.

import { Choice, Colour, Decimal, Flag, Group, Int, List, Str } from '../fields/decorators';
import { validateAs } from '../fields/validate';
import { refuse } from '../messages';

const length = (key: string, min = 0): Parameters<typeof Decimal>[0] => ({ key, min, max: 1200 });

/** The paper, and the grid of labels on it. They are filled row by row. */
export class Stock {
  @Decimal(length('paperWidth', 10)) paperWidth = 210;
  @Decimal(length('paperHeight', 10)) paperHeight = 297;
  @Int({ min: 1, max: 30, key: 'stockColumns' }) columns = 1;
  @Int({ min: 1, max: 60, key: 'stockRows' }) rows = 1;
  @Decimal(length('labelWidth', 5)) width = 210;
  @Decimal(length('labelHeight', 5)) height = 297;
  @Decimal(length('stockLeft')) left = 0;
  @Decimal(length('stockTop')) top = 0;
  @Decimal(length('gapAcross')) gapAcross = 0;
  @Decimal(length('gapDown')) gapDown = 0;
}

export const ITEM_KINDS = ['text', 'picture', 'barcode', 'frame'] as const;
export const SYMBOLOGIES = ['code128', 'code39', 'qrcode'] as const;

const ofText = { when: { kind: ['text'] } };

export class DesignItem {
  @Choice(ITEM_KINDS, { hidden: true }) kind: (typeof ITEM_KINDS)[number] = 'text';
  /** With merge fields in braces, such as `{name}`. */
  @Str({ multiline: true, maxLength: 2000, key: 'itemText', when: { kind: ['text', 'barcode'] } })
  text = '';

  @Decimal(length('itemLeft', -1200)) x = 0;
  @Decimal(length('itemTop', -1200)) y = 0;
  @Decimal(length('itemWidth')) width = 40;
  @Decimal(length('itemHeight')) height = 10;
  /** In points. Text that does not fit is set smaller. */
  @Decimal({ min: 3, max: 400, key: 'typeSize', ...ofText }) size = 12;
  /** Clockwise about its middle, in degrees. */
  @Int({ min: -360, max: 360, key: 'itemAngle' }) angle = 0;
  @Choice(['left', 'centre', 'right'], { key: 'itemAlign', ...ofText }) align:
    'left' | 'centre' | 'right' = 'left';
  @Colour({ key: 'itemColour', when: { kind: ['text', 'frame'] } })
  colour = '#000000';
  @Flag(ofText) bold = false;
  @Flag(ofText) italic = false;
  @Flag(ofText) serif = false;
  @Choice(SYMBOLOGIES, { when: { kind: ['barcode'] } }) symbology: (typeof SYMBOLOGIES)[number] =
    'code128';
  /** An uploaded picture's id, or one of the event's by name. */
  @Str({ hidden: true }) picture = 'logo';
}

export class Design {
  @Str({ key: 'designName' }) name!: string;
  /** One for each person of a team, instead of one for the team. */
  @Flag() perPerson = false;
  @Group(Stock, { hidden: true }) stock = new Stock();
  /** Makes up for a printer that is off. */
  @Decimal({ min: -30, max: 30 }) shiftAcross = 0;
  @Decimal({ min: -30, max: 30 }) shiftDown = 0;
  @Flag() cutLines = false;
  @Str({ hidden: true }) background = '';
  /** False for paper that has it printed already. */
  @Flag() printBackground = true;
  @List(Group(DesignItem), { max: 100, hidden: true }) items: DesignItem[] = [];
}

/** A design as a plugin writes it: only what differs from the defaults. */
export interface DesignPlan extends Partial<Omit<Design, 'name' | 'stock' | 'items'>> {
  readonly stock?: Partial<Stock>;
  readonly items: readonly Partial<DesignItem>[];
}

/** Makers round their figures. */
const TOLERANCE_MM = 0.6;

/** Where a label stands on its sheet, by its position from 0. */
export function cornerOf(stock: Stock, position: number): { x: number; y: number } {
  return {
    x: stock.left + (position % stock.columns) * (stock.width + stock.gapAcross),
    y: stock.top + Math.floor(position / stock.columns) * (stock.height + stock.gapDown),
  };
}

export function checkedDesign(input: unknown): Design {
  const design = validateAs(Design, input);
  const { stock } = design;
  const last = cornerOf(stock, stock.columns * stock.rows - 1);
  const over = Math.max(
    last.x + stock.width - stock.paperWidth,
    last.y + stock.height - stock.paperHeight,
  );
  if (over > TOLERANCE_MM) refuse('design.offPaper', { over: Math.round(over * 10) / 10 });
  return design;
}
