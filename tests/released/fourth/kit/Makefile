# `make` builds ./project3, and `make check` scores your solver on every test case.
# The grader builds with its own copy of this file, so do not change it.

CXXFLAGS = -std=c++20 -O2 -g -Wall -pthread -I.

SOLVER := $(firstword $(wildcard SatSolver.cc SatSolver.cpp) SatSolver.cc)
# Your other files are found by themselves, if their names have only letters, digits and . _ -
FILES := $(shell find . -type f ! -path '*/.*' ! -path '*[!A-Za-z0-9._/-]*' | cut -c3- | sort)
HEADERS := $(filter %.h %.hpp,$(FILES))
HELPERS := $(filter-out Main.cc $(SOLVER),$(filter %.cc %.cpp,$(FILES)))

# Homebrew keeps Boost under a prefix of its own, and MSYS2 calls the library boost_filesystem-mt.
BREW := $(shell [ "$$(uname)" = Darwin ] && brew --prefix 2>/dev/null)
override CPPFLAGS += $(if $(BREW),-isystem $(BREW)/include)
override LDFLAGS += $(if $(BREW),-L$(BREW)/lib)
MT := $(if $(wildcard $(MINGW_PREFIX)/lib/libboost_filesystem-mt.*),-mt)
BOOST := $(shell grep -qs boost/filesystem Main.cc $(SOLVER) $(HEADERS) $(HELPERS) && echo -lboost_filesystem$(MT))

project3: objects/Main.cc.o objects/$(SOLVER).o objects/helpers.a
	$(CXX) $(CXXFLAGS) $(LDFLAGS) $^ $(BOOST) $(LDLIBS) -o $@

objects/%.o: % $(HEADERS)
	@mkdir -p $(@D)
	$(CXX) $(CXXFLAGS) $(CPPFLAGS) -c $< -o $@

# The linker takes from an archive only what the solver uses. So an old copy, or a test with a main()
# of its own, does no harm, even if it does not compile.
objects/helpers.a: $(HELPERS) $(HEADERS)
	@rm -rf $@ objects/helpers && mkdir -p objects/helpers
	@n=0; for file in $(HELPERS); do n=$$((n + 1)); \
	  $(CXX) $(CXXFLAGS) $(CPPFLAGS) -c ./$$file -o objects/helpers/$$n.o || echo "$$file was left out"; done
	@$(CXX) -x c++ -c /dev/null -o objects/helpers/0.o && $(AR) rcs $@ objects/helpers/*.o

check:
	@python3 check.py

clean:
	rm -rf project3 project3.exe failing objects output *_part[123].txt *.partial

.PHONY: check clean
