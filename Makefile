# `make` builds ./project3 and ./twosat. docs/contributing.md lists every target.

CXXFLAGS ?= -O2
BUILD ?= build/release
BIN ?= .
JOBS ?= $(shell nproc 2>/dev/null || echo 2)
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(JOBS)
endif
MAKEFLAGS += --no-print-directory
export CXX CPPFLAGS

FLAGS := -std=c++20 -pthread -Wall -Wextra -Wshadow -Wpedantic -Wno-restrict $(if $(WERROR),-Werror) \
         -I. -Iinclude -Isrc
objects = $(patsubst %.cc,$(BUILD)/%.o,$(1))

LIBRARY := $(BUILD)/libtwosat.a
LIBRARY_OBJECTS := $(call objects,$(wildcard src/*/*.cc))
PROJECT3_OBJECTS := $(call objects,Main.cc SatSolver.cc support/console.cc)

.PHONY: all clean
.DELETE_ON_ERROR:

TOOLS := $(BUILD)/libtools.a
TOOLS_OBJECTS := $(call objects,$(wildcard support/*.cc check/*.cc))
CLI_OBJECTS := $(call objects,$(wildcard cli/*.cc))

all: $(BIN)/project3 $(BIN)/twosat

$(BIN)/twosat: $(CLI_OBJECTS) $(TOOLS_OBJECTS) $(LIBRARY)
	$(CXX) $(CXXFLAGS) $(LDFLAGS) -pthread $^ -larchive -o $@

$(BIN)/project3: $(PROJECT3_OBJECTS) $(LIBRARY)
	$(CXX) $(CXXFLAGS) $(LDFLAGS) -pthread $^ -lboost_filesystem -o $@

$(LIBRARY): $(LIBRARY_OBJECTS)
	@rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/%.o: %.cc
	@mkdir -p $(@D)
	$(CXX) $(FLAGS) $(CPPFLAGS) $(CXXFLAGS) -MMD -MP -c $< -o $@

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
