// Starts the page.
import start from "./page.js";

// The late chunks are streamed, which browsers refuse where a host serves .wasm with another type.
const stream = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = async (source, imports) => {
  const response = await source;
  if (response.headers.get("Content-Type") === "application/wasm") return stream(response, imports);
  return WebAssembly.instantiate(await response.arrayBuffer(), imports);
};

await start();
