# Windows programs, with MinGW. docs/installing.md describes them.

ifeq ($(SYSTEM),windows)
WINDRES ?= $(or $(shell command -v $(TARGET)-windres),windres)
# Linked statically, each program is one file that can be copied anywhere.
override LDFLAGS += -static
override CPPFLAGS += -DNOMINMAX -DWIN32_LEAN_AND_MEAN

$(BIN)/project3.exe $(BIN)/twosat.exe: $(BUILD)/utf8-manifest.o
$(BUILD)/utf8-manifest.o: support/windows/utf8.rc support/windows/utf8.manifest | $(PACKAGES)
	@$(WINDRES) $< -o $@

.PHONY: $(BIN)/project3 $(BIN)/twosat
$(BIN)/project3 $(BIN)/twosat: %: %.exe
endif

# `make windows` builds both programs on Debian. Of the system's headers, the cross compiler may see
# only these, which are the same on every system. Debian has no Boost.Filesystem for Windows, so
# project3 gets the Main.cc that needs none.
MINGW := x86_64-w64-mingw32
PORTABLE_HEADERS := CLI nlohmann rapidjson kainjow boost

.PHONY: windows
windows:
	@scripts/packages.sh install project3 formulas mingw
	@mkdir -p build/windows/include && ln -sf $(addprefix /usr/include/,$(PORTABLE_HEADERS)) build/windows/include
	@$(MAKE) all BUILD=build/windows BIN=build/windows CXX=$(MINGW)-g++-posix AR=$(MINGW)-ar \
	  CPPFLAGS='-isystem build/windows/include' MAIN=tools/kit/cpp/course/Main.cc
