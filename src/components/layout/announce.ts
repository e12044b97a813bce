let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a short message, which screen readers speak. */
export function announce(message: string): void {
  const status = document.querySelector('[data-announce]');
  if (!status) return;
  status.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => (status.textContent = ''), 5000);
}

/** Without a clipboard (plain HTTP, some in-app browsers), the text is offered to copy by hand. */
export async function copy(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(done);
  } catch {
    prompt('', text);
  }
}
