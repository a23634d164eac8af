// Starts the worker `solver` or `studies`, from the name and the compiled module that the page sends first.
onmessage = ({ data: [binary, module] }) => {
  onmessage = null;
  importScripts(`${binary}.js`);
  // Without reportError the page would never hear of a failure.
  wasm_bindgen({ module_or_path: module }).catch((error) => reportError(error));
};
