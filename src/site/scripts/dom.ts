// Small ways to make and find elements.
/** An element with text or other elements in it. Text never passes through HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function find<Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) {
    throw new Error(`the page has no ${selector}`);
  }

  return found;
}

export const filled = (
  phrase: string | undefined,
  values: Record<string, number | string>,
): string => (phrase ?? '').replace(/\{(\w+)\}/g, (_whole, name: string) => String(values[name]));

export const fieldsOf = (form: HTMLFormElement): Record<string, string> =>
  Object.fromEntries(
    [...new FormData(form)].flatMap(([name, value]) =>
      typeof value === 'string' && value ? [[name, value]] : [],
    ),
  );
