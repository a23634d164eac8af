// Starts the worker that reads files.
importScripts("reader.js");
// Not by streaming, which fails on a host that serves .wasm with the wrong type.
fetch("reader_bg.wasm")
  .then((response) => response.arrayBuffer())
  .then((bytes) => wasm_bindgen({ module_or_path: bytes }))
  // Without reportError the page would never hear of a failure.
  .catch((error) => reportError(error));
