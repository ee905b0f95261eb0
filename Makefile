# `make` builds ./project3, ./twosat and ./twosat-course. docs/contributing.md lists every target.

# Full optimisation takes time to compile, so code that is never hot gets less, below. A CXXFLAGS
# that the user gives applies to every file.
ifeq ($(origin CXXFLAGS),undefined)
CXXFLAGS = $(OPTIMISATION)
endif
# GCC would otherwise inline less in a merged unit than in each of its files alone.
OPTIMISATION = -O2 -ftree-vectorize $(if $(GCC_ONLY),--param=large-unit-insns=100000)
# Only the command line can change these two. Conda's compilers set BUILD in the environment.
BUILD := build/release
BIN := .
JOBS ?= $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(JOBS)
endif
ifneq ($(and $(word 2,$(MAKECMDGOALS)),$(filter clean demo test,$(MAKECMDGOALS))),)
.NOTPARALLEL:
endif
MAKEFLAGS += --no-print-directory
export CXX CPPFLAGS

TARGET := $(shell $(CXX) -dumpmachine 2>/dev/null)
SYSTEM := $(if $(findstring mingw,$(TARGET))$(findstring windows,$(TARGET)),windows,posix)
EXE := $(if $(filter windows,$(SYSTEM)),.exe)

# Apple's compiler does not look in Homebrew's folders, and Homebrew keeps libarchive apart.
BREW := $(shell [ "$$(uname)" = Darwin ] && brew --prefix 2>/dev/null)
ifneq ($(BREW),)
override CPPFLAGS += -isystem $(BREW)/include -isystem $(BREW)/opt/libarchive/include
override LDFLAGS += -L$(BREW)/lib -L$(BREW)/opt/libarchive/lib
endif

# GCC 12's -Wrestrict misfires inside std::string. The library is position-independent so that it
# can go into a shared object.
GCC_ONLY := $(if $(findstring clang,$(shell $(CXX) --version 2>/dev/null)),,-Wno-restrict)
LANGUAGE := -std=c++20 -pthread -I. -Iinclude -Isrc
FLAGS = $(LANGUAGE) -Wall -Wextra -Wshadow -Wpedantic $(GCC_ONLY) $(if $(WERROR),-Werror)
$(BUILD)/src/%.o: FLAGS += -fPIC $(if $(GCC_ONLY),-fno-semantic-interposition)

objects = $(patsubst %.cc,$(BUILD)/%.o,$(wildcard $(1)))
quietly = $(if $(V),,@$(if $(DOTS),printf .,echo "  $(1) $(2)");)
compile = $(call quietly,compile,$(2)) $(CXX) $(FLAGS) $(CPPFLAGS) $(CXXFLAGS) -MMD -MP -c '$(1)' -o $@
link = $(call quietly,link,$@) $(CXX) $(CXXFLAGS) $(LDFLAGS) -pthread $^ -o $@
# $(call record,TEXT) writes the target only if it has another text. What depends on the target is
# therefore rebuilt exactly when the text changes.
record = @mkdir -p $(@D) && text='$(subst ','\'',$(1))' && { printf '%s\n' "$$text" | cmp -s - $@ || printf '%s\n' "$$text" >$@; }

# Every object depends on these. The default CXXFLAGS differs between files, and is in the Makefile.
SETTINGS := Makefile $(BUILD)/settings
GIVEN_SETTINGS := CXX=$(CXX) CPPFLAGS=$(CPPFLAGS) CXXFLAGS=$(CXXFLAGS) LDFLAGS=$(LDFLAGS)

.DEFAULT_GOAL := all
include scripts/objects.mk

$(foreach folder,tests $(TOOLS),$(BUILD)/$(folder)/%.o): OPTIMISATION = -Og
$(foreach folder,support tools/cli tools/schedule,$(BUILD)/$(folder)/%.o): OPTIMISATION = -O1
$(BUILD)/tools/cli/parser.o: OPTIMISATION = -Og
$(BUILD)/tools/cli/course/%.o: OPTIMISATION = -Og

LIBRARY := $(BUILD)/libtwosat.a
# Only some timetables need CaDiCaL. It is used if it is there, unless CADICAL=no.
CADICAL := $(shell CXX='$(CXX)' CPPFLAGS='$(CPPFLAGS)' sh scripts/packages.sh check cadical 2>/dev/null && echo yes || echo no)
COURSE_LIBRARIES := -larchive -lz $(if $(BREW),-liconv) $(if $(filter yes,$(CADICAL)),-lcadical)
# Loading the shared C++ library would be half of a short run. Some systems have no static one.
ifeq ($(origin CXXFLAGS),file)
QUICK_START ?= $(if $(GCC_ONLY),$(if $(wildcard $(shell $(CXX) -print-file-name=libstdc++.a)),-static-libstdc++ -static-libgcc))
endif
PAGE := tools/web/lesson
EMBEDDED := $(sort $(wildcard $(shell cat support/embedded_files.txt)))

# A course's own Main.cc can stand in place of ours, or be named with MAIN. It may need no Boost.
MAIN ?= Main.cc
BOOST := $(shell grep -q boost/filesystem '$(MAIN)' && echo -lboost_filesystem)

# Of an inline function, the linker keeps the first copy. So the best optimised objects come first.
LIBRARY_OBJECTS := $(call objects_of,$(filter src%,$(UNITS)))
SOLVER_OBJECTS := $(call objects,SatSolver.cc $(SOLVER_SUPPORT))
PROJECT3_OBJECTS := $(call objects_of,$(filter-out src/queries,$(filter src%,$(UNITS)))) $(BUILD)/Main.o $(SOLVER_OBJECTS)
TOOL_OBJECTS := $(LIBRARY_OBJECTS) $(call objects_of,check support $(filter-out $(GUESTS),$(FORMULA_TOOLS))) $(BUILD)/embedded.o
COURSE_OBJECTS := $(TOOL_OBJECTS) $(call objects_of,$(filter-out $(GUESTS),$(COURSE_TOOLS)))
CLI_OBJECTS := $(call objects_of,tools/cli)
COURSE_CLI_OBJECTS := $(CLI_OBJECTS) $(call objects_of,tools/cli/course)

PACKAGES := $(BUILD)/has-$(if $(BOOST),project3,compiler)$(if $(filter-out project3% $(BIN)/project3% clean,$(or $(MAKECMDGOALS),all)),+$(if $(EXE),formulas,twosat))

.PHONY: all demo check bench bench-everyday bench-in-process bench-growth bench-solve bench-queries bench-incremental bench-similarity bench-regrade clean FORCE
.DELETE_ON_ERROR:

all: $(BIN)/project3$(EXE) $(BIN)/twosat$(EXE) $(LIBRARY)

$(BIN)/project3$(EXE): $(PROJECT3_OBJECTS)
	$(link) $(BOOST)

# twosat hands some commands over to twosat-course, which Windows lacks.
$(BIN)/twosat$(EXE): $(TOOL_OBJECTS) $(CLI_OBJECTS) $(BUILD)/tools/cli/main.o | $(if $(EXE),,$(BIN)/twosat-course)
	$(link) $(QUICK_START)

$(BIN)/twosat-course: $(COURSE_OBJECTS) $(COURSE_CLI_OBJECTS)
	$(link) $(COURSE_LIBRARIES)

include scripts/windows.mk

$(LIBRARY): $(LIBRARY_OBJECTS)
	@rm -f $@ && $(AR) qcs $@ $^

$(BUILD)/settings: FORCE
	$(call record,$(GIVEN_SETTINGS))

# The copy changes when the text does, even if the new Main.cc is an older file.
$(BUILD)/Main.cc: FORCE
	@mkdir -p $(@D) && { cmp -s '$(MAIN)' $@ || cp '$(MAIN)' $@; }
$(BUILD)/Main.o: $(BUILD)/Main.cc $(SETTINGS)
	$(call compile,$(MAIN),$(MAIN))

CADICAL_USERS := $(BUILD)/tools/schedule/general.o $(call objects_of,tests/src)
$(CADICAL_USERS): FLAGS += $(if $(filter yes,$(CADICAL)),,-DTWOSAT_NO_CADICAL)
$(CADICAL_USERS): $(BUILD)/uses-cadical
$(BUILD)/uses-cadical: FORCE
	$(call record,$(CADICAL))

$(BUILD)/embedded.list: FORCE
	$(call record,$(EMBEDDED))
bundle = @esbuild $< --bundle --format=esm --charset=utf8 --log-level=warning --outfile=$@
$(BUILD)/lesson.js: $(PAGE)/main.js $(wildcard $(PAGE)/*.js) | $(PACKAGES)
	$(bundle)
$(BUILD)/embedded.o: scripts/embed.sh $(EMBEDDED) $(BUILD)/lesson.js $(BUILD)/embedded.list $(SETTINGS)
	@sh scripts/embed.sh $(EMBEDDED) lesson.js=$(BUILD)/lesson.js >$(@:.o=.cc) && $(CXX) $(LANGUAGE) $(CXXFLAGS) -O0 -c $(@:.o=.cc) -o $@

# All missing packages are named at once, before anything is compiled.
$(PROJECT3_OBJECTS) $(COURSE_OBJECTS) $(COURSE_CLI_OBJECTS) $(BUILD)/tools/cli/main.o: | $(PACKAGES)
$(BUILD)/has-%:
	@sh scripts/packages.sh check $(subst +, ,$*)
	@mkdir -p $(@D) && touch $@

# The assignment comes first: it needs few packages and a third of the compiling.
demo:
	@scripts/packages.sh install project3
	@printf 'Building project3 ' && $(MAKE) -s $(BIN)/project3 DOTS=1 && echo
	@scripts/score.sh $(BIN) --show testcases/input1.txt
	@scripts/packages.sh install twosat
	@printf 'Building twosat, to score them ' && $(MAKE) -s all DOTS=1 && echo
	@scripts/score.sh $(BIN) testcases/input1.txt

check: all
	@scripts/score.sh $(BIN) testcases/input?.txt testcases/input??.txt

BASELINES := $(BUILD)/boost-baseline $(BUILD)/tuned-baseline
$(BUILD)/%-baseline: bench/%_baseline.cc bench/baseline.h bench/tuned_tarjan.h $(SETTINGS) | $(PACKAGES)
	$(call quietly,compile,$<) $(CXX) $(LANGUAGE) $(CPPFLAGS) -O3 -DNDEBUG $< -o $@

$(BUILD)/write-shape: $(call objects,bench/write_shape.cc bench/shapes.cc) $(LIBRARY)
	$(link)

$(BUILD)/incremental-race: $(call objects,bench/incremental.cc bench/shapes.cc) $(LIBRARY)
	$(link) -lcadical

$(BUILD)/bench/in_process.o: OPTIMISATION = -O3
$(BUILD)/in-process-race: $(call objects,bench/in_process.cc bench/shapes.cc) $(LIBRARY)
	$(link)

$(BUILD)/solver-growth: $(call objects,bench/solver_growth.cc) $(LIBRARY)
	$(link)

# One after another, so that none disturbs the next.
bench:
	@for part in everyday in-process solve growth queries similarity regrade $(if $(filter yes,$(CADICAL)),incremental); do $(MAKE) bench-$$part || exit; done
	$(if $(filter yes,$(CADICAL)),,@echo "The incremental race needs libcadical-dev.")

bench-everyday: all $(BASELINES) $(BUILD)/write-shape
	@bench/everyday.sh $(BIN) $(BASELINES) $(BUILD)/write-shape

bench-in-process: $(BUILD)/in-process-race
	@$<

bench-growth: $(BUILD)/solver-growth
	@$<

bench-solve: all $(BASELINES) $(BUILD)/write-shape | $(BUILD)/has-bench
	@bench/run.sh $(BIN) $(BASELINES) $(BUILD)/write-shape

bench-queries: all $(BUILD)/write-shape
	@bench/queries.sh $(BIN) $(BUILD)/write-shape

bench-similarity: all
	@bench/similarity.sh $(BIN)

bench-regrade: all
	@bench/regrade.sh $(BIN)

bench-incremental: $(BUILD)/has-cadical $(BUILD)/incremental-race
	@$(BUILD)/incremental-race

clean:
	rm -rf build project3 project3.exe twosat twosat.exe twosat-course compile_flags.txt stage-*.partial

include tools/web/playground/playground.mk
include scripts/packaging/install.mk
-include tests/tests.mk
-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
