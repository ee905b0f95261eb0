// For Emscripten's linker: the one function that engine.cc needs from JavaScript.
/* global mergeInto, LibraryManager, Module, UTF8ToString, allocateUTF8 */
mergeInto(LibraryManager.library, {
  graphvizInJavaScript: function (dot, format) {
    const output = Module["runGraphviz"](UTF8ToString(dot), UTF8ToString(format));
    return output === undefined ? 0 : allocateUTF8(output);
  },
});
