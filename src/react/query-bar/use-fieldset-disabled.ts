import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from './use-styles.js';

function fieldsetsAround(element: Element | null): HTMLFieldSetElement[] {
  const nearest = element?.parentElement?.closest('fieldset');
  return nearest ? [nearest, ...fieldsetsAround(nearest)] : [];
}

/** A fieldset does not disable what is in its first legend. */
function disables(fieldset: HTMLFieldSetElement, element: Element | null): boolean {
  const legend = [...fieldset.children].find(({ localName }) => localName === 'legend');
  return fieldset.disabled && !legend?.contains(element);
}

/** Whether a `<fieldset>` disables an element. Browsers tell only native controls. */
export function useFieldsetDisabled(ref: RefObject<Element | null>): boolean {
  const [isDisabled, setDisabled] = useState(false);
  useBrowserLayoutEffect(() => {
    const fieldsets = fieldsetsAround(ref.current);
    if (!fieldsets.length) return undefined;
    const follow = (): void => setDisabled(fieldsets.some((each) => disables(each, ref.current)));
    const observer = new MutationObserver(follow);
    for (const each of fieldsets) observer.observe(each, { attributeFilter: ['disabled'] });
    follow();
    return () => observer.disconnect();
  }, [ref]);
  return isDisabled;
}
