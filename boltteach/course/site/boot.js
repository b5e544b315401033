let early;

/** The site's kernel calls this in place of Pyodide's own loadPyodide. */
export async function loadPyodide(options) {
  const pyodide = await early?.catch(console.warn);
  pyodide?.setStdout({ batched: options.stdout });
  pyodide?.setStderr({ batched: options.stderr });
  return pyodide ?? startPython(options);
}

/** The first Python does not wait to be asked for. */
export function startEarly(files) {
  for (const name in files) files[name] = new URL(files[name], import.meta.url).href;
  early = startPython(files);
}

/** One archive brings boltteach and all that it needs, so a lesson has no install cell. */
async function startPython({ runtimeURL, archiveURL, ...options }) {
  const plainFetch = fetch;
  self.fetch = await keepingLargeFiles(`${archiveURL} ${options.stdLibURL} ${runtimeURL}`);
  const archive = fetch(archiveURL).then((reply) => reply.arrayBuffer());
  const runtime = await import(runtimeURL);
  const indexURL = new URL(".", runtimeURL).href;
  const pyodide = await runtime.loadPyodide({ ...options, indexURL, packages: [] });
  self.fetch = plainFetch;
  const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
  pyodide.unpackArchive(await archive, "zip", { extractDir });

  // An import cannot wait for a promise, so these requests block, as they may in a worker.
  function download(name, responseType) {
    const request = Object.assign(new XMLHttpRequest(), { responseType });
    request.open("GET", new URL(name, indexURL), false);
    request.send();
    if (request.status !== 200) throw new Error(`${name}: ${request.status}`);
    return request.response;
  }
  const installed = new Set(["pyparsing"]); // it is in the archive
  function install(name, lock = download("pyodide-lock.json", "json").packages) {
    if (installed.has(name) || name in pyodide.loadedPackages) return;
    lock[name].depends.forEach((needed) => install(needed, lock));
    pyodide.unpackArchive(download(lock[name].file_name, "arraybuffer"), "zip", { extractDir });
    installed.add(name);
  }
  const inBrowser = pyodide.pyimport("in_browser");
  inBrowser.start(install);
  inBrowser.warm_up();
  return pyodide;
}

/** A browser's own cache may drop files of this size. `build` changes whenever one of them does. */
async function keepingLargeFiles(build) {
  const [plainFetch, site] = [fetch, `boltteach ${new URL(".", import.meta.url)} `];
  try {
    for (const name of await caches.keys()) {
      if (name.startsWith(site) && name !== site + build) await caches.delete(name);
    }
    const cache = await caches.open(site + build);
    return async (address, options) => {
      if (!/\.(zip|wasm)$/.test(address)) return plainFetch(address, options);
      const kept = await cache.match(address).catch(() => null);
      const reply = kept ?? (await plainFetch(address, options));
      if (!kept && reply.ok) cache.put(address, reply.clone()).catch(console.warn);
      return reply;
    };
  } catch {
    return plainFetch; // as under http, or where storage is blocked
  }
}
