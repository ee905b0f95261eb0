# `make` builds ./project3, and `make check` runs it on every test case.
# The grader builds with its own copy of this file, so do not change it.

CXXFLAGS = -std=c++20 -O2 -Wall -pthread -I.

SOLVER := $(firstword $(wildcard SatSolver.cc SatSolver.cpp) SatSolver.cc)
# Your other files are found by themselves, if their names have only letters, digits and . _ -
FILES := $(shell find . -type f ! -path '*/.*' ! -path '*[!A-Za-z0-9._/-]*' | cut -c3- | sort)
HEADERS := $(filter %.h %.hpp,$(FILES))
HELPERS := $(filter-out Main.cc $(SOLVER),$(filter %.cc %.cpp,$(FILES)))

project3: objects/Main.cc.o objects/$(SOLVER).o objects/helpers.a
	$(CXX) $(CXXFLAGS) $^ -lboost_filesystem -o $@

objects/%.o: % $(HEADERS)
	@mkdir -p $(@D)
	$(CXX) $(CXXFLAGS) -c $< -o $@

# The linker takes from an archive only what the solver uses. So an old copy, or a test with a main()
# of its own, does no harm, even if it does not compile.
objects/helpers.a: $(HELPERS) $(HEADERS)
	@rm -rf $@ objects/helpers && mkdir -p objects/helpers
	@n=0; for file in $(HELPERS); do n=$$((n + 1)); \
	  $(CXX) $(CXXFLAGS) -c ./$$file -o objects/helpers/$$n.o || echo "$$file was left out"; done
	@$(CXX) -x c++ -c /dev/null -o objects/helpers/0.o && $(AR) rcs $@ objects/helpers/*.o

check: project3
	@bash check.sh

clean:
	rm -rf project3 objects output *_part[123].txt *.partial

.PHONY: check clean
