// The signed report of the meet (Protokoll).

import { sum } from 'agon/sdk';
import type { BundleDocument, TemplateDocument } from 'agon/sdk';
import type { Lifesaving } from '../fields';
import { officials } from '../records';
import { categoriesOf } from '../results/all-round';
import { resultChecksum, rulesChecksum } from '../results/checksums';
import { decisionsOf } from '../results/discipline';
import { Filtered } from './columns';
import { ruleTitle } from './office';
import { provisional } from './results';

const VENUE = [
  'hostClub',
  'poolName',
  'poolLength',
  'lanes',
  'poolDepth',
  'waterTemperature',
  'manikinDepth',
] as const;

const cover: TemplateDocument<Lifesaving, Filtered> = {
  id: 'cover',
  scope: 'stage',
  template: 'cover',
  options: Filtered,
  offered: () => false,
  model({ stage, options: { filter }, t }) {
    const { settings } = stage;
    const categories = categoriesOf(stage, { filter });
    const facts = [
      [t('field.organiser.label'), stage.event.organiser],
      ...VENUE.map((name) => [t(`field.${name}.label`), settings[name]]),
      [t('section.ruleSet'), ruleTitle(settings)],
      [t('field.useFilter.label'), filter],
      [t('head.entries'), sum(categories.map(({ cards }) => cards.length))],
      [t('protocol.resultChecksum'), resultChecksum(categories)],
      [t('protocol.rulesChecksum'), rulesChecksum(stage)],
    ];
    return {
      competition: stage.competition.name,
      warnings: provisional(categories, t),
      facts: facts.filter(([, value]) => value).map(([label, value]) => ({ label, value })),
    };
  },
};

const information: TemplateDocument<Lifesaving> = {
  id: 'information',
  scope: 'stage',
  template: 'information',
  offered: ({ settings }) => settings.infoPage !== '',
  model: ({ stage }) => ({ text: stage.settings.infoPage }),
};

const protocol: BundleDocument<Lifesaving, Filtered> = {
  id: 'protocol',
  scope: 'stage',
  options: Filtered,
  parts({ stage, options }) {
    const groups = categoriesOf(stage, options).map(({ group }) => group);
    const hasAllRound = groups.some(({ allRound }) => allRound);
    return [
      { document: 'cover', options },
      stage.records(officials).length > 0 && { document: 'officials' },
      { document: 'standings', options, landscape: hasAllRound },
      groups.some(({ allRound, byDiscipline }) => allRound && byDiscipline) && {
        document: 'discipline-results',
        options,
      },
      groups.some(({ scoringGroup }) => scoringGroup) && { document: 'scoring-groups', options },
      { document: 'penalties', options },
      decisionsOf(stage).length > 0 && { document: 'decisions' },
      stage.settings.infoPage !== '' && { document: 'information' },
    ].filter((part) => part !== false);
  },
};

export const protocolParts = [protocol, cover, information];
