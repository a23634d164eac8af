// Starts the solver's worker from the compiled module that the page sends first.
importScripts("solver.js");
onmessage = ({ data }) => {
  onmessage = null;
  // Without reportError the page would never hear of a failure.
  wasm_bindgen({ module_or_path: data }).catch((error) => reportError(error));
};
