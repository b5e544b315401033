// A JupyterLab extension, in plain JavaScript so that there is nothing to build.
// 1. A view whose kernel has gone shows its still, where it would show an error or dead sliders.
// 2. When a lesson opens, the cells that are exactly as a release shipped them are run.
// 3. Views get what a widget cannot do for itself: scrolling, keys, links, being seen, and
//    moving before the kernel has replied.
// 4. Nothing stands in a reader's way: no file list on the site, and no prompt to save a mere run.
(() => {
  const LIVE = "application/vnd.jupyter.widget-view+json";
  const RESTING = "application/vnd.boltteach.resting-view+json"; // nothing renders this
  const SHIPPED = new URL("lessons.json", document.currentScript.src);

  const NARROW = matchMedia("(max-width: 760px)");

  const SAYS = {
    loading: "Python is loading. You can read on while it does.",
    slow: "Python is still loading. If nothing happens, check your connection and reload the page.",
    running: "Loading the sliders and exercises…",
    stopped: "Python has stopped or restarted, so this page shows still pictures.",
    stills: "This page shows still pictures until its cells are run.",
    changed:
      "This lesson has changes, so the changed cells, and any that need them, have not been run.",
    earlier:
      "This lesson is from an earlier version. For the present course, with all your files " +
      "kept, type in a terminal: boltteach lessons FOLDER --update",
    unsaved:
      "Your answers will be lost when this page reloads. To keep them, the site needs an " +
      "https address, and a window that is not private.",
  };

  const STYLE = `
    .bt-bar-notice { position: absolute; z-index: 10; bottom: 12px; left: 0; right: 0;
      width: fit-content; max-width: 85%; margin: auto; padding: 8px 14px; display: flex; gap: 12px;
      align-items: center; font: 14px/1.4 var(--jp-ui-font-family); color: var(--jp-ui-font-color0);
      background: var(--jp-layout-color1); border: 2px solid var(--jp-brand-color1);
      border-radius: 6px; box-shadow: var(--jp-elevation-z4); }
    .bt-bar-notice button { flex: none; font: inherit; cursor: pointer; }
    .bt-panel :is(.widget-html-content, .jupyter-widgets) { scroll-margin: 90px 0 16px; }
    @media ${NARROW.media} {
      .jp-Notebook :is(.jp-InputPrompt, .jp-OutputPrompt, .jp-Collapser, .jp-cell-toolbar,
        .jp-OutputArea-promptOverlay) { display: none !important; }
      .jp-Notebook { --jp-notebook-padding: 2px; }
      .jp-Notebook .jp-Cell { padding-inline: 4px; }
      .jp-Notebook .jp-RenderedHTMLCommon { padding-right: 0; }
      .jp-Notebook .jp-RenderedMarkdown :is(table, mjx-container) { max-width: 100%;
        overflow: auto hidden; }
      .jp-Notebook .jp-RenderedMarkdown table { display: block; }
      .jp-Notebook .jp-RenderedMarkdown :is(table, mjx-container[display]) { background:
        linear-gradient(var(--jp-layout-color0) 0 0) right / 14px 200% no-repeat local,
        linear-gradient(to left, #8888, transparent) right / 12px 96% no-repeat; }
      .jp-Notebook .jp-RenderedMarkdown mjx-container { padding-block: 2px; }
      .jp-Notebook .jp-RenderedMarkdown mjx-container:not([display]) { display: inline-flex; }
    }`;

  /** Show one notice at the foot of a notebook, or none. With `run`, it offers to run the cells. */
  function say(panel, text, run) {
    panel.node.querySelector(".bt-bar-notice")?.remove();
    if (!text) return;
    const bar = Object.assign(document.createElement("div"), { className: "bt-bar-notice" });
    const button = (textContent, onclick) =>
      Object.assign(document.createElement("button"), { textContent, onclick });
    bar.setAttribute("role", "status");
    bar.append(text);
    if (run) bar.append(button("Run all cells", run));
    bar.append(button("Hide", () => bar.remove()));
    panel.node.append(bar);
  }

  const listen = (type, action) => window.addEventListener(type, action, true);
  const codeCells = (panel) =>
    panel.content.widgets.filter((cell) => cell.model.type === "code" && source(cell));
  const source = (cell) => cell.model.sharedModel.getSource().trim();

  /** Make each boltteach view live if its widget is among `alive`, and a still if it is not. */
  function showViews(panel, alive) {
    const found = { live: 0, still: 0 };
    for (const { model } of codeCells(panel)) {
      for (let n = 0; n < model.outputs.length; n++) {
        const output = model.outputs.get(n);
        if (!(output.data[LIVE] || output.data[RESTING])) continue;
        const { [LIVE]: live, [RESTING]: resting, ...still } = output.data;
        if (!String(still["text/plain"]).startsWith("<boltteach ")) continue;
        const view = live ?? resting;
        const isLive = alive.has(view.model_id) && model.trusted;
        found[isLive ? "live" : "still"]++;
        if (isLive !== Boolean(live)) {
          const data = { ...still, [isLive ? LIVE : RESTING]: view };
          model.outputs.set(n, { ...output.toJSON(), data });
        }
      }
    }
    return found;
  }

  function inView(panel) {
    return new Promise((resolve) => {
      const watcher = new IntersectionObserver((entries) => {
        if (!entries.at(-1).isIntersecting) return;
        watcher.disconnect();
        resolve();
      });
      watcher.observe(panel.node);
    });
  }

  /** Otherwise a reload of the site would load a Python for every open tab at once. One that
   * started before the service worker would have no files, and so would keep no answers. */
  function startPythonOnceInView(panel, serviceWorker, linkOpened) {
    const session = panel.sessionContext;
    session.kernelPreference = { ...session.kernelPreference, name: "python" };
    const started = Promise.allSettled([linkOpened, navigator.serviceWorker && serviceWorker.ready])
      .then(() => inView(panel))
      .then(session.initialize.bind(session));
    session.initialize = () => started;
  }

  /** In JupyterLite's place, which would first wait half a second, and then open the file list. */
  async function openLinkedNotebook({ commands, restored }) {
    const address = new URL(location);
    const [path, ...others] = address.searchParams.getAll("path");
    if (!path?.endsWith(".ipynb") || others.length) return;
    address.searchParams.delete("path");
    history.replaceState(history.state, "", address);
    await restored;
    const sayWhyNot = () => commands.execute("filebrowser:open-path", { path });
    await commands.execute("docmanager:open", { path }).catch(sayWhyNot);
  }

  /** Python imports from the notebook's folder first, so a file there could run in our place. */
  async function hasPythonBeside(panel, contents) {
    const list = async (path) => (await contents.get(path)).content;
    const beside = await list(panel.context.path.split("/").slice(0, -1).join("/"));
    const folders = beside.filter((entry) => entry.type === "directory");
    const inside = (await Promise.all(folders.map((entry) => list(entry.path)))).flat();
    return (
      beside.some((entry) => /\.(py|pyc|pyd|so)$/i.test(entry.name)) ||
      inside.some((entry) => entry.name.startsWith("__init__."))
    );
  }

  /** The names that a cell assigns, and those that it takes from earlier cells. */
  function namesIn(text) {
    const [made, used] = [[], []];
    for (const line of text.replace(/"[^"\n]*"|'[^'\n]*'|#.*/g, "").split("\n")) {
      const [, left = "", right] = line.match(/^(?:(\w[\w, ]*)=(?!=))?(.*)/);
      const names = right.replace(/\.\w+|\w+=(?!=)/g, " ").match(/\w+/g) ?? [];
      used.push(...names.filter((name) => !made.includes(name)));
      made.push(...(left.match(/\w+/g) ?? []));
    }
    return { made, used };
  }

  /** Of the versions of a lesson's code, the one that this notebook differs least from. */
  function closest(panel, versions) {
    const cells = codeCells(panel).map(source);
    const lacking = (some, others) => some.filter((text) => !others.includes(text)).length;
    const distance = (code) => lacking(cells, code) + lacking(code, cells);
    return versions.sort((a, b) => distance(a) - distance(b))[0];
  }

  /** After a press, scroll to what it changed, until the learner does something else. */
  function bringResultsIntoView() {
    const lastResult = new WeakMap(); // of each control, for a press that repeats itself
    let [pressed, changed, timer] = [];
    function show() {
      const result = changed.size ? changed : (lastResult.get(pressed) ?? changed);
      lastResult.set(pressed, result);
      const parts = pressed.closest(".bt-panel")?.querySelectorAll("*") ?? [];
      const shown = [...parts].filter(
        (part) => result.has(part) && (part.offsetHeight || part.firstChild?.offsetHeight),
      );
      const isBelow = (part) =>
        pressed.compareDocumentPosition(part) & Node.DOCUMENT_POSITION_FOLLOWING;
      shown.find(isBelow)?.scrollIntoView({ block: "nearest" });
      shown.find((part) => !isBelow(part))?.scrollIntoView({ block: "nearest" });
    }
    function showAfter(delay) {
      clearTimeout(timer);
      timer = setTimeout(show, delay);
    }
    const watcher = new MutationObserver((changes) => {
      const isResult = ({ type, target, oldValue }) =>
        !target.closest(".bt-controls") &&
        (type === "childList"
          ? target.matches(".widget-html-content")
          : oldValue?.includes("display: none"));
      const results = changes.filter(isResult);
      results.forEach(({ target }) => changed.add(target));
      if (results.length) showAfter(100);
    });
    function stop({ type, target }) {
      if (type === "pointerdown" && pressed?.contains(target)) return; // a double click
      watcher.disconnect();
      clearTimeout(timer);
    }
    function watch(control) {
      if (!control || control.closest(".bt-controls, .bt-stepper")) return;
      watcher.disconnect();
      [pressed, changed] = [control, new Set()];
      const style = { attributeFilter: ["style"], attributeOldValue: true };
      watcher.observe(control.closest(".bt-panel"), { subtree: true, childList: true, ...style });
      showAfter(700);
    }
    ["wheel", "pointerdown", "keydown"].forEach((type) => listen(type, stop));
    listen("keydown", ({ key, target }) => {
      if (key === "Enter") watch(target.closest(".bt-panel input"));
    });
    let firstClicked;
    listen("click", (event) => {
      if (!event.isTrusted) return;
      const button = event.target.closest(".bt-panel button");
      if (event.detail < 2) watch((firstClicked = button));
      // Between the halves of a double click, another button can come under the pointer.
      else if (button && button !== firstClicked) event.stopPropagation();
    });
  }

  /** Plain keys belong to the control. JupyterLab would take them to select, add or cut cells. */
  function keepKeys(event) {
    const { target, key } = event;
    if (!target.closest(".bt")) return;
    const leavesCell = key === "Escape" || (key === "Enter" && event.shiftKey);
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || leavesCell);
    const inRow = target.matches(".widget-toggle-buttons button");
    if (!inRow && !target.matches("input, select, [tabindex='0']:not(button)")) return;
    target.toggleAttribute("data-lm-suppress-shortcuts", isPlain);
    if (!inRow || !isPlain || !key.startsWith("Arrow")) return;
    event.preventDefault();
    const next = /Down|Right/.test(key) ? target.nextElementSibling : target.previousElementSibling;
    next?.focus();
    if (target.closest(".bt-controls")) next?.click(); // elsewhere, a click is marked as an answer
  }

  /** A widget's slider has no name and reads out an index, and its toggles have no state. */
  function describe(control) {
    const set = (node, name, value) =>
      node?.getAttribute(name) === String(value) || node?.setAttribute(name, value);
    const text = (part) => control.querySelector(part)?.textContent;
    const handle = control.querySelector(".noUi-handle");
    set(handle, "aria-label", text(".widget-label"));
    if (control.closest(".bt-controls")) set(handle, "aria-valuetext", text(".widget-readout"));
    const toggles = control.matches("button") ? [control] : control.querySelectorAll("button");
    for (const toggle of toggles) {
      const state = toggle.matches(".bt-fold") ? "aria-expanded" : "aria-pressed";
      set(toggle, state, toggle.matches(".mod-active"));
    }
    if (!control.matches(".widget-toggle-buttons")) return;
    set(control, "role", "group");
    set(control, "aria-label", text(".widget-label").trim());
  }

  function serveKeyboardsAndScreenReaders() {
    const controls = `.bt-panel :is(.widget-hslider, .widget-toggle-buttons,
      .widget-toggle-button:not(.widget-toggle-buttons *))`;
    const mayScroll = `.bt:has(> .bt-wide), .bt :is(table, .bt-eq,
      .bt-line > span, .bt-part > span), .jp-RenderedMarkdown :is(table, mjx-container)`;
    const changes = { subtree: true, childList: true, attributeFilter: ["class", "aria-valuetext"] };
    const described = new WeakSet();
    // In one column, a control that takes the focus may be under the drawing.
    listen("keyup", ({ key, target }) => {
      if (key === "Tab" && target.closest(".bt-explorer")) target.scrollIntoView({ block: "nearest" });
    });
    setInterval(() => {
      for (const control of document.querySelectorAll(controls)) {
        if (described.has(control)) continue;
        described.add(control);
        new MutationObserver(() => describe(control)).observe(control, changes);
        describe(control);
      }
      for (const part of NARROW.matches ? document.querySelectorAll(mayScroll) : []) {
        if (part.tabIndex === 0 || !part.checkVisibility?.({ contentVisibilityAuto: true })) continue;
        if (part.scrollWidth > part.clientWidth) part.tabIndex = 0;
      }
    }, 700);
  }

  function openLessonsInTabs(app, tracker) {
    listen("click", (event) => {
      const address = event.target.closest(".bt-panel a")?.getAttribute("href") ?? "";
      const file = address.replace("?path=", ""); // as the site writes it
      const panel = tracker.find(({ node }) => node.contains(event.target));
      if (!panel || !/^[\w-]+\.ipynb$/.test(file)) return;
      event.preventDefault();
      const path = panel.context.path.replace(/[^/:]*$/, file);
      app.commands.execute("docmanager:open", { path, options: { ref: panel.id } });
    });
  }

  /** Tell the progress view when it comes into sight, or work may have been done beside it. */
  function keepProgressCurrent(tracker) {
    const hooks = document.getElementsByClassName("bt-when-seen");
    let current = new WeakSet();
    const outdate = () => (current = new WeakSet());
    window.addEventListener("focus", outdate);
    tracker.widgetAdded.connect((_, panel) => {
      let viewChanged = false;
      panel.sessionContext.iopubMessage.connect((_, { header, content }) => {
        viewChanged ||= header.msg_type === "comm_msg";
        if (!viewChanged || content.execution_state !== "idle") return;
        viewChanged = false;
        outdate();
      }, panel);
    });
    setInterval(() => {
      for (const hook of hooks) {
        const view = hook.parentElement;
        const { top, bottom } = view.getBoundingClientRect();
        const isHidden = document.hidden || view.checkVisibility?.() === false;
        if (isHidden || bottom <= 0 || top >= innerHeight) current.delete(hook);
        else if (!current.has(hook)) {
          current.add(hook);
          hook.click();
        }
      }
    }, 300);
  }

  function modelOf(id, widget) {
    if (widget._view?.model.model_id === id) return widget._view.model;
    return [...widget.children()].reduce((found, child) => found ?? modelOf(id, child), null);
  }

  /** At rest, an explorer sends its view for the notch on each side of a slider. Show that as
   * the slider gets there, not a round trip later. The kernel's own reply has the last word. */
  function showForeseenViews(panel, kernel) {
    let [foreseen, unanswered] = [[], null];
    kernel?.anyMessage.connect((_, { direction, msg: { header, parent_header, content } }) => {
      const { comm_id: id, data, execution_state: state } = content;
      if (direction === "send") {
        const next = foreseen.find((one) => one.slider === id && one.index === data.state?.index);
        [foreseen, unanswered] = [[], header.msg_id];
        next?.view?.set_state({ value: next.html });
      } else if (state === "busy") foreseen = [];
      else if (state === "idle" && parent_header.msg_id === unanswered) unanswered = null;
      else if (data?.content?.foreseen && !unanswered) {
        foreseen.push({ ...data.content.foreseen, view: modelOf(id, panel.content) });
      }
    }, panel);
  }

  /** What a person has written, without what running and reading change. */
  function writtenIn({ model }) {
    const without = (fields, ...names) =>
      Object.entries(fields).filter(([name]) => !names.includes(name)).sort();
    const cells = [...model.cells].map(({ type, sharedModel, metadata }) => [
      type,
      sharedModel.getSource(),
      Object.keys(sharedModel.getAttachments?.() ?? {}),
      without(metadata, "trusted", "execution", "jupyter", "collapsed", "scrolled"),
    ]);
    const about = without(model.metadata, "kernelspec", "language_info", "orig_nbformat");
    return JSON.stringify([cells, about]);
  }

  const isLessonOrHomework = (panel) =>
    Boolean(panel.model.getMetadata("boltteach")) ||
    codeCells(panel).some((cell) => /\bbt\.exercise\(|\banswer_sheet\(/.test(source(cell)));

  /** Answers are kept in the progress file, so a lesson that was only run has nothing to save. */
  function askToSaveOnlyEdits(panel) {
    const { model, context } = panel;
    const asOpened = writtenIn(panel);
    const isEdited = () => writtenIn(panel) !== asOpened;
    // From its first edit on, it is a notebook like any other, whose outputs are work too.
    let edited = false;
    const clean = () => (edited ||= isEdited()) || (model.dirty = false);
    model.stateChanged.connect((_, { name, newValue }) => {
      if (name === "dirty" && newValue) queueMicrotask(() => context.isDisposed || clean());
    }, panel);
    clean();
  }

  /** The file list would fill a phone's screen. On the site, a button in the toolbar opens it. */
  function makeRoom(app, tracker, onSite) {
    const { shell } = app;
    if (!shell.collapseLeft) return;
    function fit() {
      if (NARROW.matches) [shell.collapseLeft(), shell.collapseRight()];
      for (const side of onSite ? ["left", "right"] : []) {
        const isShown = shell.isSideTabBarVisible(side);
        if (isShown === NARROW.matches) shell.toggleSideTabBarVisibility(side);
      }
    }
    // JupyterLab opens the list late, to show where the notebook is. Only the learner may.
    let touched = false;
    const touch = ({ target }) => (touched ||= !target.closest("#bt-preview, .jp-Notebook"));
    ["pointerdown", "keydown"].forEach((type) => listen(type, touch));
    shell.layoutModified.connect(() => {
      const isUnwanted = !touched && tracker.size && (onSite || NARROW.matches);
      if (!isUnwanted || shell.leftCollapsed) return;
      shell.collapseLeft();
      shell.currentWidget?.activate(); // or the keyboard stays with the hidden list
    });
    listen("click", ({ target }) => target.closest(".jp-Notebook") && fit());
    NARROW.addEventListener("change", fit);
    tracker.currentChanged.connect(fit);
    app.restored.then(fit);
  }

  /** The site's first lesson comes as plain HTML. Take over from it at the place reached. */
  async function takeOverFromPreview(app, panel) {
    await Promise.all([panel.revealed, app.restored]);
    const preview = document.getElementById("bt-preview");
    if (!preview) return;
    await inView(panel);
    const cells = [...preview.querySelectorAll(":scope > div")];
    const reached = cells.findIndex((cell) => cell.getBoundingClientRect().bottom > 80);
    if (reached > 0) await panel.content.scrollToItem(reached, "start").catch(console.warn);
    preview.remove();
  }

  /** Only the site has a `serviceWorker`. */
  function activate(app, tracker, serviceWorker, { NotebookActions }, { CodeCell }) {
    document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
    bringResultsIntoView();
    listen("keydown", keepKeys);
    serveKeyboardsAndScreenReaders();
    openLessonsInTabs(app, tracker);
    keepProgressCurrent(tracker);
    const onSite = Boolean(serviceWorker);
    makeRoom(app, tracker, onSite);
    const linkOpened = onSite && openLinkedNotebook(app);
    // If the lesson cannot be opened, JupyterLab's reason must not stay hidden.
    app.restored.then(() => setTimeout(() => document.getElementById("bt-preview")?.remove(), 15e3));
    const shipped = fetch(SHIPPED, { cache: "no-cache" }).then((reply) => reply.json());
    const askedFor = new WeakSet(); // cells that the learner has run
    const starting = new WeakSet(); // notebooks that are still coming alive

    NotebookActions.executionScheduled.connect((_, { notebook, cell }) => {
      askedFor.add(cell);
      if (!starting.has(notebook.parent)) say(notebook.parent, "");
    });
    NotebookActions.executed.connect((_, { cell, success }) => {
      if (!success) askedFor.delete(cell);
    });

    function offerToRun(panel, text) {
      say(panel, text, () =>
        NotebookActions.runCells(panel.content, codeCells(panel), panel.sessionContext),
      );
    }

    /** One cell at a time, so that each still stays until its turn. True if all were run. */
    async function runShippedCells(panel, code) {
      const cells = codeCells(panel);
      const missing = new Set(code.flatMap((text) => namesIn(text).made));
      let [allRan, namesLeftOut] = [true, false];
      async function run(cell) {
        // Unlike the Run menu, this moves neither the page nor the keyboard's focus.
        const status = (await CodeCell.execute(cell, panel.sessionContext))?.content.status;
        const mayBeTheEdit = status === "error" && cells.map(source).join() !== code.join();
        if (status !== "ok" && !mayBeTheEdit) throw new Error("The lesson stopped at a cell.");
        return status === "ok";
      }
      // The import shares its cell with a joint that the learner may have changed.
      const { kernel } = panel.sessionContext.session;
      if (source(cells[0]) !== code[0]) {
        await kernel.requestExecute({ code: "import boltteach as bt", silent: true }).done;
      }
      for (const cell of cells) {
        const text = source(cell);
        const { made, used } = namesIn(text);
        const usesAnyName = /^%%|globals\(\)/.test(text);
        const canRun =
          code.includes(text) &&
          !used.some((name) => missing.has(name)) &&
          !(usesAnyName && namesLeftOut);
        const ran = askedFor.has(cell) || (canRun && (await run(cell)));
        made.forEach((name) => (ran ? missing.delete(name) : missing.add(name)));
        namesLeftOut ||= !ran && (made.length > 0 || text.includes("import "));
        allRan &&= ran;
      }
      return allRan;
    }

    /** Wait for Python, and list the widgets that it has from before the page was opened. */
    async function earlierWidgets({ sessionContext }) {
      await sessionContext.ready;
      const { kernel } = sessionContext.session;
      await kernel.info;
      if (onSite) return []; // its kernel never answers this request
      const reply = await kernel.requestCommInfo({ target_name: "jupyter.widget" });
      return Object.keys(reply.content.comms);
    }

    async function bringToLife(panel, alive) {
      const { course, lessons, earlier: releases, published = {} } = await shipped;
      const name = panel.context.path.split("/").pop();
      const isOurs = codeCells(panel).some((cell) => source(cell).includes("boltteach"));
      const versions = [published, lessons, ...releases]
        .flatMap(Object.entries)
        .flatMap(([path, cells]) => (path.split("/").pop() === name ? [cells] : []));
      const code = isOurs ? closest(panel, versions) : null;
      if (!code && !showViews(panel, alive).still) return;
      say(panel, SAYS.loading);
      const slow = setTimeout(() => say(panel, SAYS.slow), 90_000);
      const earlier = await earlierWidgets(panel).finally(() => clearTimeout(slow));
      earlier.forEach((id) => alive.add(id));
      const { live, still } = showViews(panel, alive);
      const cells = codeCells(panel);
      if (cells.every((cell) => askedFor.has(cell))) return say(panel, "");
      const allRan = cells.every((cell) => cell.model.executionCount !== null);
      if (live && !still && (allRan || !code)) return say(panel, "");
      const isPublished = Object.values(published).includes(code);
      const isEarlier =
        code && !isPublished && (panel.model.getMetadata("boltteach")?.course ?? 1) < course;
      const { contents } = app.serviceManager;
      if (!code || (!isPublished && (await hasPythonBeside(panel, contents)))) {
        return offerToRun(panel, isEarlier ? SAYS.earlier : SAYS.stills);
      }
      say(panel, SAYS.running);
      if (!(await runShippedCells(panel, code))) return offerToRun(panel, SAYS.changed);
      if (isEarlier) return say(panel, SAYS.earlier);
      say(panel, onSite && !serviceWorker.enabled ? SAYS.unsaved : "");
    }

    /** The ids of the widgets in a notebook's kernel, kept up to date. */
    function watchKernel(panel) {
      const alive = new Set();
      function kernelWent() {
        alive.clear();
        codeCells(panel).forEach((cell) => askedFor.delete(cell));
        if (showViews(panel, alive).still) offerToRun(panel, SAYS.stopped);
      }
      panel.sessionContext.iopubMessage.connect((_, { header, content }) => {
        if (header.msg_type === "comm_open") alive.add(content.comm_id);
        if (header.msg_type === "comm_close") alive.delete(content.comm_id);
      }, panel);
      panel.sessionContext.statusChanged.connect((_, status) => {
        if (["restarting", "autorestarting", "dead"].includes(status)) kernelWent();
      }, panel);
      panel.sessionContext.kernelChanged.connect((_, { oldValue, newValue }) => {
        if (oldValue) kernelWent();
        showForeseenViews(panel, newValue);
      }, panel);
      return alive;
    }

    tracker.widgetAdded.connect(async (_, panel) => {
      const alive = watchKernel(panel);
      starting.add(panel);
      if (onSite) startPythonOnceInView(panel, serviceWorker, linkOpened);
      await panel.context.ready;
      if (onSite) takeOverFromPreview(app, panel);
      if (isLessonOrHomework(panel)) askToSaveOnlyEdits(panel);
      showViews(panel, alive);
      // Reloading from disk, or pasting a cell, can bring back a view that has died.
      panel.model.cells.changed.connect(() => setTimeout(showViews, 0, panel, alive), panel);
      try {
        await inView(panel);
        await bringToLife(panel, alive);
      } catch (error) {
        console.warn(error);
        if (!panel.isDisposed) offerToRun(panel, SAYS.stills);
      }
      starting.delete(panel);
    });
  }

  // JupyterLab calls `init` with its own modules, and then `get` for the plugin.
  let modules;
  async function load(name) {
    const versions = Object.values(modules[name]);
    return (await (versions.find((version) => version.loaded) ?? versions[0]).get())();
  }
  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB.boltteach = {
    init: (shared) => (modules = shared),
    async get() {
      const names = ["@jupyterlab/coreutils", "@jupyterlab/notebook", "@jupyterlab/cells"];
      const [{ PageConfig }, ...used] = await Promise.all(names.map(load));
      const onSite = PageConfig.getOption("litePluginSettings");
      const plugin = {
        id: "boltteach:lessons",
        autoStart: true,
        requires: [used[0].INotebookTracker],
        optional: onSite ? [(await load("@jupyterlite/apputils")).IServiceWorkerManager] : [],
        activate: (app, tracker, serviceWorker) => activate(app, tracker, serviceWorker, ...used),
      };
      return () => ({ __esModule: true, default: plugin });
    },
  };
})();
