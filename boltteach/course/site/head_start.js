// JupyterLite starts Python only after JupyterLab has loaded and opened a notebook. The page calls
// this to start the first Python at once. It is handed over when JupyterLite asks for a worker.
async function giveHeadStart(kernelWorker) {
  const { serviceWorker } = navigator;
  if (crossOriginIsolated || !serviceWorker) return; // these get another worker, or no files
  let [early, isAskedFor] = [null, false];
  window.Worker = new Proxy(Worker, {
    construct(Plain, [address, options]) {
      if (isAskedFor || !String(address).includes(kernelWorker)) return new Plain(address, options);
      isAskedFor = true;
      return early ?? new Plain(address, options);
    },
  });
  // Python reaches the learner's files through JupyterLite's service worker, so that comes first.
  if (!serviceWorker.controller) {
    const inControl = new Promise((done) => (serviceWorker.oncontrollerchange = done));
    await Promise.all([serviceWorker.register("../service-worker.js?enableCache=false"), inControl]);
  }
  if (isAskedFor) return;
  early = new Worker("../first_python.js", { type: "module" });
  early.onerror = () => (early = null);
}
