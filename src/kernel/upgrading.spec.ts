import { evening, quoits } from '../../test/support/quoits';
import { Int } from './fields/decorators';
import { upgradedEvent } from './upgrading';

it('gives a field that a later version added its default, in the history too', () => {
  class Settings extends quoits.fields.settings {
    @Int() breaks = 2;
  }
  const later = { ...quoits, dataVersion: 2, fields: { ...quoits.fields, settings: Settings } };
  const { event } = evening(['Ada', 'Bo']);
  const { state, journal } = upgradedEvent(later, event);
  expect(state.event.settings).toEqual({ ...event.state.event.settings, breaks: 2 });
  expect(state.all('competitions')[0].settings).toEqual({});
  expect(journal[0].changes.find(({ table }) => table === 'details').after.settings.breaks).toBe(2);
});
