// The details that an event has in every sport.

import { Choice, Day, Flag, Int, Str } from './fields/decorators';

export class EventDetails {
  @Str({ key: 'eventName' }) name!: string;
  @Day() date!: string;
  @Day({ optional: true }) endDate?: string;
  @Str() place = '';
  @Str() organiser = '';
  @Flag() autoCheckIn = true;
  @Flag() rehearsal = false;
  @Int({ section: 'stations', min: 0, max: 240 }) restMinutes = 5;

  @Str({ section: 'page', pattern: '[a-z]{2,3}(-[A-Za-z]{2,4})?' })
  language = 'en';

  @Choice(['A4', 'A3', 'A5', 'Letter', 'Legal'], { section: 'page', literal: true })
  paper = 'A4';

  @Int({ section: 'page', min: 5, max: 40 })
  marginMm = 12;
}
