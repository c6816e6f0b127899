// Looks through everything that the public can get for what it must not.

import assert from 'node:assert/strict';
import type { InstalledSport } from '../../host/installed-sports';
import { AS_SHIPPED } from '../../host/printing/house-style';
import { PublicSite } from '../../host/public/site';
import { screenSlides, slidesOf } from '../../host/public/slides';
import type { SportTypes } from '../../kernel/contract/stage';
import { fieldsOf } from '../../kernel/fields/decorators';
import type { Shape } from '../../kernel/fields/decorators';
import type { LocalEvent } from '../../kernel/local-event';
import type { Translate } from '../../kernel/messages';
import type { Values } from '../../kernel/model';
import { PublicMirror } from '../../kernel/public/mirror';

/** Finds what `plantSecrets` has put in. */
export const SECRETS = /SECRET\w*|\b1871\b|98765431/;

function secretsFor(shape: Shape | undefined, values: Values, onlyBlanks: boolean): Values {
  const planted = fieldsOf(shape)
    .filter((field) => !field.public && !(onlyBlanks && values[field.name]))
    .flatMap(({ name, type, birth, identifies }) => {
      if (type === 'text' || type === 'date')
        return [[name, type === 'date' ? '1871-03-29' : `SECRET${name}`]];
      return type === 'int' && (birth || identifies) ? [[name, birth ? 1871 : 98765431]] : [];
    });
  return { ...values, ...Object.fromEntries(planted) };
}

/** Fills every private text, date and licence with something telling, and hides the first entry's name. */
export function plantSecrets<T extends SportTypes>(event: LocalEvent<T>): void {
  const { sport, state } = event;
  const hidden = event.stage.entrants[0].player.id;
  event.perform({
    type: 'test',
    run(tx) {
      for (const player of state.all('players')) {
        const name = player.id === hidden ? 'SECRETname' : player.name;
        tx.put('players', {
          ...player,
          name,
          fields: secretsFor(sport.fields.player, player.fields, false),
        });
      }
      for (const entry of state.all('entries'))
        tx.put('entries', { ...entry, fields: secretsFor(sport.fields.entry, entry.fields, true) });
      return { key: 'did.changePublicity' };
    },
  });
  event.run('event.publicity', { values: { hiddenPlayers: [hidden] } });
}

/** Every public file and slide, by name. */
export function publicFiles<T extends SportTypes>(
  installed: InstalledSport,
  event: LocalEvent<T>,
  t: Translate,
): Map<string, string> {
  const mirror = new PublicMirror(installed.sport);
  mirror.update(event.state, 0);
  const audience = { installed, mirror, house: AS_SHIPPED, language: 'en', t };
  const site = new PublicSite(audience);
  const screens = screenSlides(installed.sport, mirror.state, t);
  const choices = [...installed.sport.documents.map(({ id }) => id), '@stations'].map(
    (document) => ({ document }),
  );
  return new Map([
    ...site
      .names()
      .filter((name) => !name.startsWith('live.'))
      .map((name) => [name, String(site.file(name) ?? assert.fail(`${name} is missing`))] as const),
    ...screens.map(({ key, show }) => [`${key}.json`, JSON.stringify(show())] as const),
    ...slidesOf(audience, choices, null).map(({ key, html }) => [key, html ?? ''] as const),
  ]);
}

export function checkPublicPages(installed: InstalledSport, event: LocalEvent, t: Translate): void {
  plantSecrets(event);
  for (const embargo of [false, true]) {
    event.run('event.publicity', { values: { embargo } });
    for (const [name, text] of publicFiles(installed, event, t)) {
      assert.equal(
        SECRETS.exec(text)?.[0],
        undefined,
        `${name} shows ${SECRETS.exec(text)?.[0]}, which is not public`,
      );
      if (name.endsWith('.json')) continue;
      assert.doesNotMatch(text, /<script(?! src="live.js")/, `${name} keeps names as text`);
      assert.doesNotMatch(
        text,
        /undefined|NaN|\[object |^(false|null)$/m,
        `${name} has a value for every gap`,
      );
    }
  }
}
