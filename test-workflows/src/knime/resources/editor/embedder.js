// Does for a node's dialog and view what KNIME's editor does: it gives a dialog a shadow root and a
// view a frame, and passes their requests to the back end.
import { awaited, preload, settled } from "./activity.js";
import * as form from "./form.js";

// KNIME's components log through a global of the editor.
const silent = () => {};
window.consola = { error: console.error, warn: console.warn, info: silent, log: silent, debug: silent, trace: silent };

const panel = document.getElementById("dialog");
const root = panel.attachShadow({ mode: "open" });
const applyButton = document.getElementById("apply");
let close = silent;
let alerts = [];
let applied = null;

function call(extensionType, service, body) {
  const answer = fetch(`/services/${extensionType}/${service}`, { method: "POST", body });
  return awaited(answer.then((response) => response.text()));
}

async function configuration(extensionType) {
  const initialData = await call(extensionType, "initial_data", "");
  return { projectId: "suite", workflowId: "root", nodeId: "root:1", extensionType, initialData };
}

async function openDialog(page, hasNodeView) {
  close();
  alerts = [];
  applyButton.disabled = true;
  const url = new URL(page, location).href;
  await preload(url);
  const config = { ...(await configuration("dialog")), hasNodeView, startEnlarged: false };
  const events = new EventTarget();
  applyButton.onclick = () => {
    applied = null;
    events.dispatchEvent(new Event("ApplyDataEvent"));
  };
  close = (await import(url)).default(root, {
    getConfig: () => config,
    callNodeDataService: async ({ serviceType, dataServiceRequest }) => ({
      result: await call("dialog", serviceType, dataServiceRequest),
    }),
    callKnimeUiApi: async () => ({ isSome: false }),
    addPushEventListener: (type, listener) => {
      events.addEventListener(type, listener);
      return () => events.removeEventListener(type, listener);
    },
    onDirtyStateChange: ({ apply }) => (applyButton.disabled = apply === "clean"),
    onApplied: ({ isApplied }) => (applied = isApplied),
    sendAlert: (alert) => alerts.push(JSON.stringify(alert)),
    publishData: silent,
    setControlsVisibility: silent,
  }).teardown;
  do {
    await settled(root);
  } while (!form.isDrawn(root) && alerts.length === 0);
}

async function openView(page) {
  close();
  const config = await configuration("view");
  const frame = Object.assign(document.createElement("iframe"), { id: "view", src: page });
  await new Promise((resolve) => {
    window.onmessage = ({ source, data }) => {
      if (data.type === "UIExtensionRequest" && data.payload.method === "getConfig") {
        frame.contentDocument.querySelector("iframe").addEventListener("load", resolve);
        source.postMessage({ type: "UIExtensionResponse", requestId: data.requestId, payload: config }, "*");
      }
    };
    document.body.append(frame);
  });
  close = () => frame.remove();
}

const viewPage = () => document.getElementById("view").contentDocument.querySelector("iframe").contentDocument;

/** What the suite's Java classes call. Each function runs once the page has settled. */
const functions = {
  openDialog,
  openView,
  viewText: () => viewPage().body.innerText,
  viewHeight: () => Math.ceil(viewPage().documentElement.getBoundingClientRect().height),
  applied: () => applied,
  canApply: () => !applyButton.disabled,
  faults: () => [
    ...alerts.splice(0).map((alert) => `Alert: ${alert}`),
    ...form.texts(root, ".error-message").map((text) => `Error: ${text}`),
    ...new Set(form.overflowing(root).map((text) => `Too wide: ${text}`)),
  ],
  setHeight: (id, height) => (document.getElementById(id).style.height = height),
  ...Object.fromEntries(Object.entries(form).map(([name, read]) => [name, (...values) => read(root, ...values)])),
};

window.editor = async (name, values) => {
  await settled(root);
  return functions[name](...values);
};
