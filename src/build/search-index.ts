import { close, createIndex } from 'pagefind';
import { writeBuiltFile } from './built-files.ts';

/** Pagefind's own interfaces, and the worker that we do without. */
const unused = /^pagefind-(.*ui|highlight|worker)\./;

/**
 * KaTeX's markup is kept out of the index, so a short formula, such as R0 or β = 0.5, is put beside it as plain text.
 * A formula with a fraction, a root or a power would read wrongly that way, and becomes an ellipsis.
 */
export function withPlainFormulas(html: string): string {
  const formula = /<span class="katex"><span class="katex-mathml"><math([^>]*)>(.*?)<annotation/gs;
  return html
    .replace(formula, (whole, attributes: string, mathml: string) => {
      if (attributes.includes('block')) return whole;
      const flat = !/<m(frac|sqrt|root|sup|subsup|table|over|under)/.test(mathml);
      return (
        (flat ? mathml.replace(/<mo>([=+−]|&lt;|&gt;)<\/mo>/g, ' $1 ').replace(/<[^>]*>/g, '') : '…') + whole
      );
    })
    .replaceAll('₀', '0');
}

function checked<T extends { errors: string[] }>(result: T): T {
  if (result.errors.length) throw new Error(`Pagefind: ${result.errors.join('; ')}`);
  return result;
}

/** Writes one index for each language. */
export async function writeSearchIndex(root: string, pages: [string, string][]): Promise<void> {
  const { index } = checked(
    await createIndex({ excludeSelectors: ['.katex', '.ui', '.visually-hidden', 'svg'] }),
  );
  try {
    for (const [address, html] of pages) {
      if (!html.includes('data-pagefind-body')) continue;
      // Pagefind splits a word at a hyphen, but not at the dash of Routh–Hurwitz.
      const content = withPlainFormulas(html).replace(/(?<=\p{L})–(?=\p{L})/gu, '-');
      checked(await index!.addHTMLFile({ url: `/${address}`, content }));
    }
    for (const { path, content } of checked(await index!.getFiles()).files) {
      if (!unused.test(path)) await writeBuiltFile(root, `pagefind/${path}`, content);
    }
  } finally {
    await close();
  }
}
