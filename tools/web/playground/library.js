// For Emscripten's linker: the one function that engine.cc needs from JavaScript. It leaves all the
// work to worker.js, because the helpers that may be called here differ between versions.
/* global mergeInto, LibraryManager, Module */
mergeInto(LibraryManager.library, {
  graphvizInJavaScript: function (dot, format) {
    return Module["runGraphviz"](dot, format);
  },
});
