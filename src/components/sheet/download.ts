export function download(name: string, extension: 'csv' | 'json', content: string): void {
  const type = extension === 'csv' ? 'text/csv;charset=utf-8' : 'application/json';
  const address = URL.createObjectURL(new Blob([content], { type }));
  const safeName =
    name
      .replace(/[\\/:*?"<>|\s]+/g, ' ')
      .trim()
      .slice(0, 80) || 'sheet';
  Object.assign(document.createElement('a'), { href: address, download: `${safeName}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
