// What a visitor, a television and a phone can ask of a server.

import { once } from 'node:events';
import supertest from 'supertest';
import WebSocket from 'ws';
import { cleanUps, eventually } from './program';

export const hall = (event, method, route = '', body?) =>
  event.server.call(method, `/halls/${event.id}${route}`, body);

export const setHall = (event, values) => hall(event, 'patch', '', { values });

export const visit = (event, name = '') =>
  supertest(event.server.url).get(`/live/${event.id}/${name}`);

/** Every message so far. */
export async function listen(server, query) {
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}/live/socket?${query}`);
  cleanUps.push(() => socket.terminate());
  const heard = [];
  socket.on('message', (text) => heard.push(JSON.parse(String(text))));
  await once(socket, 'open');
  await eventually(() => expect(heard).not.toEqual([]));
  return heard;
}

export async function newDisplay(event, slides) {
  const heard = await listen(event.server, `display=${crypto.randomUUID().replaceAll('-', '')}`);
  const { id } = await hall(event, 'post', '/displays', {
    code: heard[0].code,
    name: 'Foyer',
    slides,
  });
  await eventually(() => expect(heard.at(-1).show).toBeDefined());
  return { id, heard };
}

export async function newPhone(event, place) {
  await hall(event, 'post', '/links', { places: [place] });
  const { links } = await hall(event, 'get', '/links');
  const link = links.find((one) => JSON.stringify(one.place) === JSON.stringify(place));
  const phone = supertest(event.server.url);
  const request = (method) =>
    phone[method]('/api/v1/score').auth(link.address.split('#')[1], { type: 'bearer' });
  const send = ({ id: matchId, sides }, text, id = crypto.randomUUID()) =>
    request('post').send({
      id,
      matchId,
      text,
      entryIds: sides.flatMap(({ seats }) => seats.map(({ entryId }) => entryId)),
    });
  return { ...link, request, send };
}
