// Finds the sites that Maven built, builds the peers' beside them, and serves them all on loopback.
import { existsSync } from 'node:fs';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import babel from '@babel/core';
import esbuild from 'esbuild';

const benchmarks = fileURLToPath(new URL('..', import.meta.url));
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

const solidCompiler = {
  name: 'solid',
  setup(build) {
    build.onLoad({ filter: /\.jsx$/ }, async (file) => ({
      contents: (await babel.transformFileAsync(file.path, { cwd: benchmarks, presets: ['solid'] })).code,
    }));
  },
};

/** The folder of a module's optimised site. */
export function builtSite(module) {
  const site = path.join(benchmarks, '..', module, 'target/site');
  if (!existsSync(site)) {
    throw new Error(`${site} has not been built. Run bin/bench, which builds it.`);
  }
  return site;
}

/** Bundles a peer's script for production, in the same shell and style sheet as a module's own. */
export async function peerSite(script, module) {
  const site = path.join(benchmarks, 'target', path.parse(script).name);
  await rm(site, { recursive: true, force: true });
  await cp(path.join(benchmarks, '..', module, 'src/main/public'), site, { recursive: true });
  const page = path.join(site, 'index.html');
  // Only the plugin can bring in the npm packages that the app's own page loads.
  const shell = (await readFile(page, 'utf8')).replace(/<script type="module".*?<\/script>|<link [^>]*href="lib\/[^>]*>/g, '');
  await writeFile(page, shell.replace('</head>', '<script defer src="app.js"></script></head>'));
  await esbuild.build({
    entryPoints: [path.join(benchmarks, 'peers', script)],
    outfile: path.join(site, 'app.js'),
    bundle: true,
    minify: true,
    plugins: [solidCompiler],
  });
  return site;
}

/** Serves a folder until the process ends, and gives its address. */
export async function serve(site) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = path.join(site, pathname === '/' ? 'index.html' : pathname);
    const content = await readFile(file).catch(() => null);
    response.writeHead(content ? 200 : 404, {
      'Content-Type': TYPES[path.extname(file)] ?? 'application/octet-stream',
      // An isolated page's clock ticks every 5 microseconds, and any other's every 100.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(content);
  });
  await new Promise((listening) => server.unref().listen(0, '127.0.0.1', listening));
  return `http://127.0.0.1:${server.address().port}/`;
}
