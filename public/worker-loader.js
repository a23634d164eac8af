// Starts a worker from the compiled module that the page sends first. scripts/build appends it to the worker's glue.
onmessage = function load({ data: module }) {
  onmessage = null;
  // Without reportError the page would never hear of a failure.
  wasm_bindgen({ module_or_path: module }).catch((error) => reportError(error));
};
