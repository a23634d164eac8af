// Starts the page. Trunk writes the names of the hashed files into this script's tag.
const { js, wasm } = document.querySelector("script[data-wasm]").dataset;
const { default: start } = await import(js);
await start({ module_or_path: wasm });
