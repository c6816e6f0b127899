// An organisation's template is somebody's upload: what it gives is only text, style and pictures.
// Each page's content security policy is the second fence, and the only one against CSS.

import { createRequire } from 'node:module';
import vm from 'node:vm';
import type Sanitize from 'sanitize-html';

const TIME_LIMIT_MS = 5000;

const MORE_TAGS = [
  'html head body title meta link style noscript img form input button details summary del ins',
  'svg g defs path rect circle ellipse line polyline polygon text tspan',
].flatMap((line) => line.split(' '));

const NEVER =
  /^(on.*|srcdoc|srcset|imagesrcset|ping|formaction|form|method|background|poster|manifest|attributionsrc|.*:href)$/i;
/** Embedded, or a file beside the page. */
const OWN_ADDRESS = /^(data:(,|image\/)|[\w-]+\.(css|html|png|jpe?g|gif)(\?[\w-]*)?$)/;

function isHarmless(tag: string, name: string, attributes: Sanitize.Attributes): boolean {
  const value = attributes[name];
  // Of these, only the reload of the page itself is harmless.
  if (name === 'http-equiv' || (name === 'content' && 'http-equiv' in attributes))
    return attributes['http-equiv'] === 'refresh' && /^\d{2,}$/.test(attributes.content ?? '');
  if (name === 'rel')
    return tag !== 'link' ? value === 'noopener' : /^(stylesheet|icon)$/.test(value);
  if (['src', 'action', 'href'].includes(name)) return tag === 'a' || OWN_ADDRESS.test(value);
  return !NEVER.test(name);
}

/** Stops a template that loops for too long, which would hold up the whole server. */
export function harmlessOutput(render: () => string): string {
  const html = vm.runInNewContext('render()', { render }, { timeout: TIME_LIMIT_MS }) as string;
  const sanitize = createRequire(__filename)('sanitize-html') as typeof Sanitize;
  const clean = sanitize(html, {
    allowedTags: [...sanitize.defaults.allowedTags, ...MORE_TAGS],
    allowVulnerableTags: true,
    allowedAttributes: false,
    parseStyleAttributes: false,
    allowedSchemes: ['http', 'https', 'mailto', 'tel'],
    allowedSchemesByTag: { img: ['data'], link: ['data'] },
    transformTags: {
      '*': (tagName, given) => ({
        tagName,
        attribs: Object.fromEntries(
          Object.entries(given).filter(([name]) => isHarmless(tagName, name, given)),
        ),
      }),
    },
  });
  return /^\s*<!doctype/i.test(html) ? `<!doctype html>${clean}` : clean;
}
