// XML as a plain tree. Entities and document types are never resolved.

import { XMLBuilder, XMLParser, XMLValidator } from 'fast-xml-parser';
import { LIMITS } from '../kernel/limits';
import { refuse } from '../kernel/messages';
import { decodeText, encodeText, peekText } from './text';

/** An element as `readXml` gives it and `writeXml` takes it. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlElement[];
  readonly text?: string;
  /** Where it starts in the file that it was read from. */
  readonly line?: number;
}

/** Builds an element for `writeXml`. An attribute without a value is left out. */
export function xmlElement(
  name: string,
  attributes: Readonly<Record<string, string | number | boolean | null | undefined>> = {},
  children: readonly XmlElement[] = [],
): XmlElement {
  const given = Object.entries(attributes).filter(([, value]) => (value ?? null) !== null);
  const texts = given.map(([key, value]) => [key, String(value)]);
  return { name, attributes: Object.fromEntries(texts), children };
}

/** Whether an element or an attribute may be called this. */
export const isXmlName = (name: string): boolean => /^[\p{L}_][\p{L}\p{N}_.:-]*$/u.test(name);

/** Attributes stored for a later export. The API may have changed them, so only sound ones return. */
export function keptAttributes(data: unknown): Readonly<Record<string, string>> {
  const pairs = typeof data === 'object' && data !== null ? Object.entries(data) : [];
  return Object.fromEntries(
    pairs.filter(([name, value]) => isXmlName(name) && typeof value === 'string'),
  );
}

type Ordered = Record<string | symbol, unknown>;

const OPTIONS = { preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: '' };
const PREDEFINED: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
};

function unescape(text: string): string {
  return text.replace(
    /&(?:#x([0-9a-f]+)|#(\d+)|(lt|gt|amp|quot|apos));/gi,
    (whole, hex, decimal, name) => {
      if (name) return PREDEFINED[name] ?? whole;
      const code = hex ? parseInt(hex, 16) : Number(decimal);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}

function decodeXml(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /<\?xml[^>]*encoding=["']([\w-]+)["']/.exec(head)?.[1];
  // An editor that saves in another encoding leaves the declaration as it was.
  const legacy = declared && !/^utf/i.test(declared) ? declared : undefined;
  return decodeText(bytes, legacy).text;
}

/** The name of a file's root element, or null if it is not XML. For a format's `detect`. */
export function xmlRootName(bytes: Uint8Array): string | null {
  const head = peekText(bytes, 4096);
  const body = head.replace(/<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(\[[^]*?\])?\s*>/g, '');
  return /^\s*<([\w:.-]+)/.exec(body)?.[1] ?? null;
}

function lineFinder(text: string): (index: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (index) => {
    for (; next !== -1 && next < index; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

function toElements(
  nodes: Ordered[],
  lineAt: (index: number) => number,
  depth: number,
): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ':@');
    if (!name || /^[#?]/.test(name)) return [];
    if (depth >= LIMITS.nesting) refuse('file.tooDeep', { max: LIMITS.nesting });
    const meta = node[XMLParser.getMetaDataSymbol() as symbol] as
      { startIndex?: number } | undefined;
    const line = lineAt(meta?.startIndex ?? 0);
    const inner = node[name] as Ordered[];
    const attributes = Object.entries((node[':@'] ?? {}) as Record<string, string>);
    const texts = inner.map((child) => {
      const literal = child['#cdata'] as Ordered[] | undefined;
      return String(literal?.[0]?.['#text'] ?? unescape(String(child['#text'] ?? '')));
    });
    return {
      name,
      line,
      attributes: Object.fromEntries(attributes.map(([key, value]) => [key, unescape(value)])),
      children: toElements(inner, lineAt, depth + 1),
      text: texts.join(''),
    };
  });
}

/** The root element. A broken file is refused with its line and cause. */
export function readXml(bytes: Uint8Array): XmlElement {
  const text = decodeXml(bytes).replace(/^\s+(?=<\?xml)/, '');
  if (/<!ENTITY/.test(text)) refuse('file.xmlEntities');
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const { line, msg } = verdict.err;
    const cutShort = !/<\/[\w:.-]+>\s*$/.test(text) || msg.startsWith("Invalid '[");
    refuse(cutShort ? 'file.xmlCutShort' : 'file.xmlBroken', { line, cause: msg });
  }
  const parser = new XMLParser({
    ...OPTIONS,
    processEntities: false,
    parseTagValue: false,
    captureMetaData: true,
    cdataPropName: '#cdata',
    maxNestedTags: LIMITS.nesting + 1,
  });
  let nodes: Ordered[];
  try {
    nodes = parser.parse(text) as Ordered[];
  } catch (thrown) {
    const cause = (thrown as Error).message;
    if (/nested/i.test(cause)) refuse('file.tooDeep', { max: LIMITS.nesting });
    refuse('file.xmlBroken', { line: 1, cause });
  }
  return toElements(nodes, lineFinder(text), 0)[0] ?? refuse('file.empty');
}

/**
 * The elements below this one along a path such as `Players/Player`.
 * @example elementsAt(root, 'Players/Player')
 */
export function elementsAt(element: XmlElement, path: string): XmlElement[] {
  return path
    .split('/')
    .reduce(
      (found, name) => found.flatMap((e) => e.children.filter((c) => c.name === name)),
      [element],
    );
}

function toOrdered({ name, attributes, children, text }: XmlElement): Ordered {
  return { [name]: text ? [{ '#text': text }] : children.map(toOrdered), ':@': attributes };
}

/** UTF-8, one element a line. */
export function writeXml(root: XmlElement): Uint8Array {
  const builder = new XMLBuilder({
    ...OPTIONS,
    format: true,
    indentBy: '',
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
  });
  const body = (builder.build([toOrdered(root)]) as string).trim();
  return encodeText(`<?xml version="1.0" encoding="UTF-8"?>\n${body}\n`);
}
