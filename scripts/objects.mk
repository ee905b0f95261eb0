# Which files are compiled together.
#
# Most of the time that it takes to compile a small file goes into the standard headers. So the
# files of a folder are compiled as one unit, which reads those headers once. Their names must
# therefore differ even in unnamed namespaces. With MERGE=no, each file is compiled alone.

MERGE ?= yes

# A unit holds its subfolders too, unless they are units themselves. A folder named posix or windows
# is only for that kind of system.
TOOLS := $(sort $(patsubst %/,%,$(dir $(wildcard tools/*/*.cc))))
# twosat has only these tools, and twosat-course has all.
FORMULA_TOOLS := tools/explain tools/web
COURSE_TOOLS := $(filter-out tools/cli $(FORMULA_TOOLS),$(TOOLS))
# Folders that need the same large headers and templates share a unit.
guests_of_tools/explain := tools/web
guests_of_tools/schedule := support/course
guests_of_tools/grade := tools/debug
guests_of_tools/submission := tools/syntax tools/compare tools/locate tools/kit tools/platforms tools/sandbox
GUESTS := $(foreach tool,$(TOOLS),$(guests_of_$(tool)))
OTHER_SYSTEM := $(filter-out $(SYSTEM),posix windows)
UNITS := src src/core src/fast src/io src/queries support check \
  $(filter-out $(GUESTS),$(TOOLS)) tools/cli/course tests/harness tests/src tests/tools tests/tools/grade tests/mistakes tests

# project3 needs these, and no more of support.
SOLVER_SUPPORT := support/console.cc support/files.cc support/remove_on_signal.cc handover/huge_formula.cc
# Each of these reads a large library, which would slow down every edit of its neighbours.
ALONE := $(SOLVER_SUPPORT) tools/cli/parser.cc tools/schedule/max_flow.cc tools/schedule/general.cc
# Programs of their own, and text that is compiled only later, by the grader or by a test.
APART := tools/cli/main.cc tools/web/playground/% tools/kit/cpp/% tools/debug/inside/% \
  tests/fuzz/% tests/harness/solver/% tests/mistakes/second/% tests/mistakes/third/% tests/mistakes/styles/% tests/released/% tests/routes/%

UNIT_SOURCES := $(filter-out $(APART),$(sort $(shell find $(wildcard $(UNITS) $(GUESTS)) -name '*.cc' ! -path '*/$(OTHER_SYSTEM)/*')))
sources_of = $(filter-out $(addsuffix /%,$(filter $(1)/%,$(UNITS) $(GUESTS))),$(filter $(addsuffix /%,$(1) $(guests_of_$(1))),$(UNIT_SOURCES)))

# Clang's analyser looks into the files that a unit includes only if the unit has this name.
MERGED := UnifiedSource

# $(call compiled,UNITS) is what the compiler is given for them, without the ending .cc.
ifeq ($(MERGE),yes)
compiled = $(foreach unit,$(1),$(unit)/$(MERGED) $(basename $(filter $(ALONE),$(call sources_of,$(unit)))))
else
compiled = $(basename $(foreach unit,$(1),$(call sources_of,$(unit))))
endif
objects_of = $(patsubst %,$(BUILD)/%.o,$(call compiled,$(1)))

# The file changes only when the list of the unit's files does.
.PRECIOUS: $(BUILD)/%/$(MERGED).cc
$(BUILD)/%/$(MERGED).cc: FORCE
	@mkdir -p $(@D) && text=$$(printf '#include "%s"  // NOLINT(bugprone-suspicious-include)\n' \
	  $(filter-out $(ALONE),$(call sources_of,$*))) && \
	  { echo "$$text" | cmp -s - $@ || echo "$$text" >$@; }

$(BUILD)/%/$(MERGED).o: $(BUILD)/%/$(MERGED).cc $(SETTINGS)
	$(call compile,$<,$*/)

$(BUILD)/%.o: %.cc $(SETTINGS)
	@mkdir -p $(@D)
	$(call compile,$<,$<)
