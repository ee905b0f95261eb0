# Installing, the Debian package and the Gradescope autograder.

PREFIX ?= /usr/local
ROOT = $(DESTDIR)$(PREFIX)
VERSION := $(shell sed -n 's/.*kVersion = "\(.*\)".*/\1/p' include/twosat/version.h)
STAGE := $(BUILD)/stage

.PHONY: stage install uninstall deb gradescope

# Everything that is installed, laid out as it is below PREFIX.
stage: all $(if $(filter playground,$(MAKECMDGOALS)),playground)
	@rm -rf $(STAGE)
	@mkdir -p $(addprefix $(STAGE)/,bin lib/pkgconfig lib/cmake/twosat share/man/man1 share/doc/twosat \
	  share/bash-completion/completions share/zsh/site-functions)
	@cp $(BIN)/project3 $(BIN)/twosat $(BIN)/twosat-course $(STAGE)/bin
	@cp -R include $(STAGE)
	@cp $(LIBRARY) $(STAGE)/lib
	@cp -R README.md LICENSE docs examples testcases $(STAGE)/share/doc/twosat
	@if [ -e $(PLAYGROUND) ]; then mkdir $(STAGE)/share/twosat && cp $(PLAYGROUND) $(STAGE)/share/twosat; fi
	@cp scripts/packaging/twosatConfig.cmake scripts/packaging/twosatTargets.cmake $(STAGE)/lib/cmake/twosat
	@for file in lib/pkgconfig/twosat.pc lib/cmake/twosat/twosatConfigVersion.cmake share/man/man1/project3.1; do \
	  sed 's/@VERSION@/$(VERSION)/' scripts/packaging/$${file##*/} >$(STAGE)/$$file; done
	@$(BIN)/twosat manual >$(STAGE)/share/man/man1/twosat.1
	@$(BIN)/twosat completion bash >$(STAGE)/share/bash-completion/completions/twosat
	@$(BIN)/twosat completion zsh >$(STAGE)/share/zsh/site-functions/_twosat

# The stage is removed, so that `sudo make install` leaves nothing of root's in the checkout.
install: stage
	@(cd $(STAGE) && find . -type f) | while read -r file; do \
	  case $$file in ./bin/*) mode=755 ;; *) mode=644 ;; esac; \
	  mkdir -p "$(ROOT)/$${file%/*}" && install -m $$mode $(STAGE)/$$file "$(ROOT)/$$file" || exit; done
	@rm -rf $(STAGE)
	@echo "Installed in $(ROOT)"

uninstall:
	rm -rf $(foreach path,bin/project3 bin/twosat bin/twosat-course include/twosat lib/libtwosat.a lib/pkgconfig/twosat.pc \
	  lib/cmake/twosat share/twosat share/doc/twosat share/man/man1/project3.1 share/man/man1/twosat.1 \
	  share/bash-completion/completions/twosat share/zsh/site-functions/_twosat,"$(ROOT)/$(path)")

deb: all
	@scripts/packages.sh check deb
	@rm -rf $(BUILD)/deb
	@$(MAKE) install DESTDIR=$(BUILD)/deb PREFIX=/usr
	@CADICAL_HEADER=$(if $(filter yes,$(CADICAL)),cadical.hpp) scripts/packaging/deb.sh $(BUILD)/deb $(VERSION) build

# Settings given to make, such as CASES and TIMEOUT, reach the script through the environment.
gradescope: $(BIN)/twosat
	@scripts/packages.sh check gradescope
	@COURSE_MAIN='$(filter-out Main.cc,$(MAIN))' scripts/packaging/gradescope.sh $< $(BUILD)/gradescope build/autograder.zip
