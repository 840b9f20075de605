/**
 * When a form is submitted and the bar is its first invalid control, keeps the browser from showing
 * its bubble over the bar's own message. Returns a way to undo that.
 */
export function replaceBubble(proxy: HTMLInputElement, root: Node): () => void {
  // `checkValidity()` fires `invalid` too, and must not move the focus. Only a submit starts with a
  // click, which Enter in another field also sends to the submit button.
  let isSubmitting = false;

  function onClick({ target }: Event): void {
    const control = (target as Element).closest?.<HTMLButtonElement>('button,input');
    if (control?.type !== 'submit' || control.form !== proxy.form) return;
    isSubmitting = true;
    setTimeout(() => (isSubmitting = false));
  }

  function onInvalid(event: Event): void {
    const controls = [...(proxy.form?.elements ?? [])] as HTMLInputElement[];
    const first = controls.find(({ willValidate, validity }) => willValidate && !validity.valid);
    if (!isSubmitting || first !== proxy) return;
    // For the later controls too, or the browser would move on to one of them.
    event.preventDefault();
    if (event.target === proxy) proxy.focus();
  }

  root.addEventListener('click', onClick, true);
  root.addEventListener('invalid', onInvalid, true);
  return () => {
    root.removeEventListener('click', onClick, true);
    root.removeEventListener('invalid', onInvalid, true);
  };
}
