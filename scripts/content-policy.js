// The built page's content security policy. It stands in the page, not in a header, so that it holds on any static
// host. A worker loaded from a file does not inherit it, which is what lets the preview's worker compile flows.
const DIRECTIVES = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  // The code editor and the dialogs write style elements.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data:",
  // Send, on an HTTP request action, reaches the hosts that the project lists.
  "connect-src 'self' http: https:",
  "base-uri 'none'",
  "form-action 'none'",
];

/**
 * Only for builds: the development server needs inline scripts.
 * @returns {import('vite').Plugin}
 */
export const contentPolicy = () => ({
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${DIRECTIVES.join('; ')}" />`,
    ),
});
