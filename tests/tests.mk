# Tests, linters and fuzzers. docs/contributing.md describes them.

HARNESS := $(call objects_of,tests/harness) $(call objects,bench/shapes.cc)
TEST_OBJECTS := $(HARNESS) $(call objects_of,tests/tools/grade tests tests/tools tests/src)
ours = $(shell find $(filter-out build,$(wildcard *)) -name node_modules -prune -o -name '$(1)' -print)
SOURCES = $(call ours,*.cc) $(call ours,*.h)
SCRIPTS = .ci/run tools/platforms/gradescope/run_autograder $(call ours,*.sh)
PYTHON = $(filter-out tests/released/%,$(call ours,*.py))
SELF_CHECK := tools/kit/common/twosat_check
RUFF := ruff --quiet --config scripts/lint/ruff.toml
SANITIZE := -g1 -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
FUZZERS := $(patsubst tests/fuzz/%.cc,%,$(wildcard tests/fuzz/*.cc))
FUZZ_SECONDS ?= 60
TEST_SECONDS ?= 300
run_tests = tests/harness/run.sh $(JOBS) $(TEST_SECONDS) '$(or $(FILTER),*)'

.PHONY: test test-slow test-promises run-tests test-sanitizers test-threads test-browser test-routes test-platforms test-versions test-debian13 test-mistakes lint format fuzz run-fuzzers

$(TEST_OBJECTS): | $(PACKAGES)

$(BUILD)/run-tests: $(COURSE_OBJECTS) $(BUILD)/SatSolver.o $(BUILD)/handover/huge_formula.o $(TEST_OBJECTS)
	$(link) $(COURSE_LIBRARIES) -lutf8proc -lgtest_main -lgtest

# The slower tests of what docs/compatibility.md promises, which CI never thins out.
PROMISES := Docs.Examples*:*WithReleasedKit*:WithKit.OneOfTheFourth*:FourthRelease.*AskForItOnce:Grading.TheModelSolutionScores*
# These spend their minutes in the compiler and in students' programs, which no sanitizer sees.
SLOW_TESTS := Grading.EachClassic*:Debug.InAKit*:Whole*:In/Whole*:HandedIn.Either*:HandedIn.WhatAnother*:*.OnlyProcessorTime*:AnyLanguage.AStackOverflow*
SLOW_TESTS := $(SLOW_TESTS):AnyLanguage.AFaulty*:In/OtherKit*/java:Caching.NoSubmission*:Debug.TheGrader*:Debug.Shows*:Debug.FindsAValue*:Debug.GivesThePlace*:Debug.Shrinks*:Debug.Saves*
SLOW_TESTS := $(SLOW_TESTS):*.EachLanguageRuns*:WithKit.ABadCase*:WithKit.ItsCases*:HandedIn.ACopyOr*:HandedIn.NoCode*:HandedIn.WhatStays*:Disguise.*

test:
	@scripts/packages.sh install project3 twosat test
	@$(MAKE) run-tests FILTER='$(or $(FILTER),-$(PROMISES):$(SLOW_TESTS))'

test-promises:
	@$(MAKE) test FILTER='$(PROMISES)'

test-slow:
	@$(MAKE) test FILTER='$(SLOW_TESTS)'

run-tests: all $(BUILD)/run-tests
	@TWOSAT_BIN=$(abspath $(BIN)) TWOSAT_LINK="$(CXXFLAGS) $(LDFLAGS) $(abspath $(LIBRARY))" \
	  TWOSAT_SOLVER="$(abspath $(SOLVER_OBJECTS))" \
	  $(run_tests) $(BUILD)/run-tests

$(BUILD)/run-mistakes: $(COURSE_OBJECTS) $(HARNESS) $(call objects_of,tests/mistakes)
	$(link) $(COURSE_LIBRARIES) -lgtest_main -lgtest

test-mistakes: TEST_SECONDS = 3600
test-mistakes: all $(BUILD)/run-mistakes
	@TWOSAT_BIN=$(abspath $(BIN)) $(run_tests) $(BUILD)/run-mistakes

# These run the kit, or another Main.cc, or spend their time in another language.
UNSANITIZED_TESTS := KitCases.*:Grading.PointsAndStack*:Grading.StarterKit*:Grading.TheKitsMakefile*:*SelfCheck*:In/OtherKit*:Grading.AFileThat*:KitPolicy.TheHandout*:KitVersion.*

# Only the product is compiled again. UBSan's checks of each pointer take a third of that time, so
# tools/ goes without them. AddressSanitizer still sees a null or stray pointer that is used there.
$(BUILD)/tools/%.o: UNCHECKED = -fno-sanitize=null,alignment,vptr,pointer-overflow,object-size
test-sanitizers: $(TEST_OBJECTS)
	@$(MAKE) run-tests FILTER='$(or $(FILTER),-$(PROMISES):$(SLOW_TESTS):$(UNSANITIZED_TESTS))' BUILD=build/asan BIN=build/asan \
	  TEST_OBJECTS='$^' CXXFLAGS='-Og $(SANITIZE) -fsanitize=address,undefined $$(UNCHECKED)'

$(BUILD)/run-thread-tests: $(LIBRARY_OBJECTS) $(HARNESS) $(call objects,tests/src/fast/*.cc)
	$(link) -lgtest_main -lgtest

# ThreadSanitizer cannot cope with all the address randomisation of recent kernels.
test-threads:
	@$(MAKE) build/tsan/run-thread-tests BUILD=build/tsan CXXFLAGS="-Og $(SANITIZE) -fsanitize=thread"
	@$$(setarch -R true 2>/dev/null && echo setarch -R) $(run_tests) build/tsan/run-thread-tests

test-browser: all $(PLAYGROUND)
	@TWOSAT_BIN=$(abspath $(BIN)) node --test --test-concurrency=$(JOBS) --test-reporter=spec tools/web/*/tests/*.test.js

test-routes: all $(PLAYGROUND)
	@tests/routes/run.sh

test-platforms:
	@tests/routes/platforms.sh

test-versions: all
	@tests/routes/versions.sh

test-debian13:
	@scripts/packages.sh install debian13
	@tests/routes/debian13.sh

# For clang-tidy, and for editors that use clangd.
compile_flags.txt: Makefile
	@printf '%s\n' -xc++ $(LANGUAGE) >$@

# The steps that the analyser may take in one function. Its default doubles the time of some files.
ANALYSER_BUDGET := $(addprefix --extra-arg=,-Xclang -analyzer-config -Xclang max-nodes=30000)

# clang-tidy reads the merged units too, and then every file that is in none of them, but for those
# that need the headers of Windows, and the copies of released files.
TIDY_UNITS := $(UNITS:%=$(BUILD)/%/$(MERGED).cc)
TIDY_FILES = $(sort $(ALONE) $(filter-out $(UNIT_SOURCES) support/windows/% tools/cli/windows/% tests/released/%,$(filter %.cc,$(SOURCES))))
tidy = printf '%s\n' $(1) | xargs -P $(JOBS) -n 1 clang-tidy --quiet --extra-arg=-fno-caret-diagnostics

lint: $(NODE_MODULES) compile_flags.txt $(TIDY_UNITS)
	clang-format --dry-run --Werror $(SOURCES)
	@awk -f scripts/lint/includes.awk scripts/lint/standard_names.txt \
	  $(filter-out tests/released/% tests/harness/solver/% tests/mistakes/second/% tests/mistakes/styles/%,$(SOURCES))
	shellcheck -x $(SCRIPTS)
	$(RUFF) check $(PYTHON) && $(RUFF) format --diff $(PYTHON)
	@for file in $(SELF_CHECK) $(filter-out tests/% $(SELF_CHECK)/%,$(PYTHON)); do for system in linux darwin win32; do \
	  MYPYPATH=tools/kit/python/skeleton mypy --strict --python-version 3.9 --platform $$system --cache-dir build/mypy/$$system \
	    --no-error-summary $$file || exit; done; done
	@# Google's rules call every fault a warning, which would not fail.
	report=$$(checkstyle -c /google_checks.xml tools/kit tests/mistakes/java) && ! echo "$$report" | grep -F '[WARN]'
	cd tools/web && npm run --silent lint
	@echo clang-tidy
	@$(call tidy,$(filter-out $(BUILD)/tests/%,$(TIDY_UNITS)) $(TIDY_FILES)) $(ANALYSER_BUDGET)
	@$(call tidy,$(filter $(BUILD)/tests/%,$(TIDY_UNITS))) --config-file=tests/.clang-tidy

format: $(NODE_MODULES)
	clang-format -i $(SOURCES)
	$(RUFF) format $(PYTHON)
	cd tools/web && npm run --silent format

$(BUILD)/fuzz-%: $(COURSE_OBJECTS) $(BUILD)/tests/fuzz/%.o
	$(link) -fsanitize=fuzzer $(COURSE_LIBRARIES)

fuzz:
	@scripts/packages.sh check twosat fuzz
	@$(MAKE) run-fuzzers CXX=clang++ BUILD=build/fuzz CXXFLAGS="-O1 $(SANITIZE) -fsanitize=fuzzer-no-link,address,undefined \
	  -fsanitize-ignorelist=tests/fuzz/ignored.txt"

.PRECIOUS: $(BUILD)/fuzz-% $(BUILD)/%.o
run-fuzzers: $(addprefix run-fuzzer-,$(FUZZERS))
run-fuzzer-%: $(BUILD)/fuzz-%
	@mkdir -p $(BUILD)/corpus/$*
	@$< -max_total_time=$(FUZZ_SECONDS) -max_len=600 -timeout=20 -dict=tests/fuzz/words.dict \
	  -artifact_prefix=$(BUILD)/$*- $(BUILD)/corpus/$* tests/fuzz/seeds/$* $(SEEDS_$*) 2>$(BUILD)/$*.log; \
	  status=$$?; echo "$*: $$(grep -av '^#' $(BUILD)/$*.log | tail -n $$((status ? 40 : 1)))"; exit $$status
SEEDS_formula := tests/cases
SEEDS_school := examples/schools
