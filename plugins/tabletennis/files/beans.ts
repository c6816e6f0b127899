// Java's bean XML as plain data. Nothing that it names is instantiated or called.

import { refuse } from 'agon/sdk';
import type { XmlElement } from 'agon/sdk';

export class Beans {
  private readonly all: XmlElement[] = [];
  private readonly byId = new Map<string, XmlElement>();

  constructor(root: XmlElement) {
    const visit = (element: XmlElement): void => {
      this.all.push(element);
      if (element.attributes.id) this.byId.set(element.attributes.id, element);
      element.children.forEach(visit);
    };
    visit(root);
  }

  /** Every object of a class, wherever it stands. */
  ofClass(name: string): XmlElement[] {
    return this.all.filter((e) => e.name === 'object' && e.attributes.class === `tournoi.${name}`);
  }

  /** A property's value. One that the owner makes itself has its parts directly in the property. */
  value(owner: XmlElement | undefined, property: string): XmlElement | undefined {
    const holder = owner?.children.find(({ attributes }) => attributes.property === property);
    const value = holder?.children.find(({ name }) => name !== 'void');
    return value ? this.resolve(value) : holder;
  }

  text(owner: XmlElement | undefined, property: string): string {
    return this.value(owner, property)?.text?.trim() ?? '';
  }

  /** A property at its default is left out of the file: that is 0. */
  int(owner: XmlElement | undefined, property: string): number {
    const text = this.text(owner, property);
    if (!/^-?\d*$/.test(text))
      refuse('file.notNumber', { line: this.value(owner, property)?.line ?? 0, property, text });
    return Number(text);
  }

  flag(owner: XmlElement | undefined, property: string, usual: boolean): boolean {
    const text = this.text(owner, property).toLowerCase();
    return text === '' ? usual : text === 'true';
  }

  list(owner: XmlElement, property: string): XmlElement[] {
    return (this.value(owner, property)?.children ?? [])
      .filter(({ attributes }) => attributes.method === 'add')
      .flatMap(({ children }) => children.slice(0, 1).map((item) => this.resolve(item)));
  }

  private resolve(element: XmlElement): XmlElement {
    const { idref } = element.attributes;
    if (idref === undefined) return element;
    return this.byId.get(idref) ?? refuse('file.noSuchObject', { line: element.line ?? 0, idref });
  }
}
