# The playground: the reader, the checker and the lesson as WebAssembly, inside one page. Nothing
# else needs Emscripten or Node.js to be built.

WASM := build/wasm
PLAYGROUND := build/playground.html
NODE_MODULES := tools/node_modules/.package-lock.json
WASM_OBJECTS := $(patsubst %.cc,$(WASM)/%.o,support/escape.cc $(wildcard src/*.cc src/*/*.cc check/*.cc) \
  $(filter-out $(addprefix tools/explain/,graphviz.cc narration.cc page.cc slide.cc worksheet.cc),$(wildcard tools/explain/*.cc)))
# Debian's Emscripten does not find Debian's Node.js modules by itself.
EMXX := NODE_PATH=/usr/share/nodejs em++ -Os -fexceptions

.PHONY: playground
playground: $(PLAYGROUND)

$(PLAYGROUND): $(WASM)/engine.js $(NODE_MODULES) LICENSE $(wildcard $(PAGE)/*.* tools/playground/*.*)
	$(call quietly,write,$@) node tools/playground/build.js $(WASM) $@

$(WASM)/engine.js: $(WASM)/tools/playground/engine.o $(WASM_OBJECTS) tools/playground/library.js
	$(call quietly,link,$@) $(EMXX) $(filter %.o,$^) --js-library tools/playground/library.js -o $@ \
	  -sMODULARIZE -sEXPORT_NAME=createEngine -sENVIRONMENT=worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 \
	  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB -sEXPORTED_RUNTIME_METHODS=ccall,UTF8ToString \
	  -sEXPORTED_FUNCTIONS=_malloc,_free,_twosatExplain,_twosatDecode,_twosatGenerate

$(WASM)/%.o: %.cc | $(WASM)/include/nlohmann
	@mkdir -p $(@D)
	$(call quietly,compile,$< (wasm)) $(EMXX) $(filter-out -pthread,$(LANGUAGE)) -isystem $(WASM)/include \
	  -include tools/playground/ranges_algorithms.h -MMD -MP -c $< -o $@

# Of the system's headers, the WebAssembly build may see only this library.
$(WASM)/include/nlohmann:
	@sh scripts/packages.sh check playground
	@mkdir -p $(@D) && ln -sfn $(or $(BREW),/usr)/include/nlohmann $@

$(NODE_MODULES): tools/package-lock.json | $(BUILD)/has-node
	cd tools && npm ci --ignore-scripts

-include $(shell find $(WASM) -name '*.d' 2>/dev/null)
