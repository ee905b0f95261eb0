# The playground: the reader, the checker and the lesson as WebAssembly, inside one page. Nothing
# else needs Emscripten or Node.js to be built.

WASM := build/wasm
PLAYGROUND := build/playground.html
EXERCISES := tools/web/playground/exercises
NODE_MODULES := tools/web/node_modules/.package-lock.json
EXERCISE_READER := tools/web/exercise tools/web/exercise_file support/json_walk support/escape
WASM_OBJECTS := $(patsubst %,$(WASM)/%.o,$(call compiled,$(filter src% check,$(UNITS))) $(EXERCISE_READER) tools/web/playground/answer \
  $(filter-out $(addprefix tools/explain/,graphviz narration slide worksheet),$(basename $(wildcard tools/explain/*.cc))))
# Debian's Emscripten does not find Debian's Node.js modules by itself.
EMXX := NODE_PATH=/usr/share/nodejs em++ -Os -fexceptions

.PHONY: playground
playground:
	@scripts/packages.sh install playground
	@$(MAKE) $(PLAYGROUND)

$(PLAYGROUND): $(BUILD)/add-exercises $(WASM)/page.html $(wildcard $(EXERCISES:=/*)) $(EXERCISES)
	$(call quietly,write,$@) $< $(WASM)/page.html $(EXERCISES) >$@

$(WASM)/page.html: $(WASM)/engine.js $(WASM)/main.js $(NODE_MODULES) LICENSE $(wildcard $(PAGE)/*.* tools/web/playground/*.*)
	$(call quietly,write,$@) node tools/web/playground/build.js $(WASM) $@

$(BUILD)/add-exercises: $(call objects,tools/web/playground/add_exercises.cc tools/web/exercise_folders.cc $(EXERCISE_READER:=.cc) support/files.cc support/remove_on_signal.cc) $(LIBRARY)
	$(link)

$(WASM)/main.js: tools/web/playground/main.js $(wildcard $(PAGE)/*.js tools/web/playground/*.js)
	$(bundle)

# Newer versions of Emscripten give by default a stack of 64 KiB, no HEAPU8 and no wasmBinary.
$(WASM)/engine.js: $(WASM)/tools/web/playground/engine.o $(WASM_OBJECTS) tools/web/playground/library.js
	$(call quietly,link,$@) $(EMXX) $(filter %.o,$^) --js-library tools/web/playground/library.js -o $@ \
	  -sMODULARIZE -sEXPORT_NAME=createEngine -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 \
	  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB -sTOTAL_STACK=5MB \
	  -sINCOMING_MODULE_JS_API=wasmBinary -sEXPORTED_RUNTIME_METHODS=ccall,UTF8ToString,HEAPU8 \
	  -sEXPORTED_FUNCTIONS=_malloc,_free,_twosatExplain,_twosatDecode,_twosatAnswer,_twosatExercise,_twosatGenerate

compile_wasm = $(call quietly,compile,$(1) (wasm)) mkdir -p $(@D) && $(EMXX) $(filter-out -pthread,$(LANGUAGE)) \
  -isystem $(WASM)/include -include tools/web/playground/ranges_algorithms.h -MMD -MP -c $< -o $@

$(WASM)/%/$(MERGED).o: $(BUILD)/%/$(MERGED).cc | $(WASM)/include/nlohmann
	$(call compile_wasm,$*/)

$(WASM)/%.o: %.cc | $(WASM)/include/nlohmann
	$(call compile_wasm,$<)

# Of the system's headers, the WebAssembly build may see only these libraries.
$(WASM)/include/nlohmann:
	@sh scripts/packages.sh check playground
	@mkdir -p $(@D) && ln -sfn $(addprefix $(or $(BREW),/usr)/include/,rapidjson nlohmann) $(@D)

$(NODE_MODULES): tools/web/package-lock.json | $(BUILD)/has-node
	cd tools/web && npm ci --ignore-scripts

-include $(shell find $(WASM) -name '*.d' 2>/dev/null)
