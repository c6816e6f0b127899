// The tableau on paper, with a choice of what follows the names.

import { bracketDocument } from 'agon/sdk';
import type { TemplateDocument } from 'agon/sdk';
import type { Fencing } from '../fields';
import { TABLEAU } from '../settings';
import { AfterName, originOf, OriginOptions } from './columns';

const treeWith = (origins: OriginOptions): ReturnType<typeof bracketDocument<Fencing>> =>
  bracketDocument<Fencing>('tableau', [TABLEAU], (entrant) => originOf(entrant, origins));

const tree = treeWith(new OriginOptions());

class TableauOptions extends tree.options! {
  @AfterName afterName = new OriginOptions().afterName;
}

export const tableauPrint: TemplateDocument<Fencing, TableauOptions> = {
  ...tree,
  options: TableauOptions,
  model: (context) => treeWith(context.options).model(context),
};
