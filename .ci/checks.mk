# What CI checks after test/run. The longest parts come first.

SHELL := /bin/bash
.SHELLFLAGS := -euo pipefail -c
OUT := build/ci
STRICT := -I. -Wall -Wextra -Wpedantic -Wshadow -Werror
NEWER_BOOST := $(OUT)/boost-1.81
# The builds below run one job each.
unexport MAKEFLAGS

HEADERS := $(wildcard boost/graph/*.hpp)
# Files that share their headers are linted as one unit.
UNITED := libs/io libs/program libs/benchmark test/support test/ranking test/replacement \
          test/bernstein test/next_to_shortest test/matrix_methods test/graph_types test/threads \
          test/networks
SINGLE := $(wildcard example/*.cpp example/mpi/*.cpp test/compile/*.cpp test/fuzz/*.cpp) \
          test/packaging/consumer/main.cpp
COMPILERS := g++@14@1.81 g++@20@1.74 clang++@14@1.74 clang++@17@1.81 clang++@20@1.81

.PHONY: all address_sanitizer thread_sanitizer b2 packaging
all: address_sanitizer b2 thread_sanitizer $(UNITED:%=tidy-folder/%) $(SINGLE:%=tidy/%) packaging \
     $(COMPILERS:%=compiler/%) $(HEADERS:%=alone/%)

# $(call sanitize,name,sanitizers,targets,tests)
define sanitize
	@cmake -S . -B $(OUT)/$(1) -DCMAKE_BUILD_TYPE=None -DBYWAYS_BUILD_EXAMPLES=OFF \
	    -DBYWAYS_SANITIZERS=$(2) >/dev/null
	@cmake --build $(OUT)/$(1) --target $(3) >/dev/null
	@echo "Under -fsanitize=$(2)" && cd $(OUT)/$(1) && ctest --output-on-failure $(4)
endef

address_sanitizer:
	$(call sanitize,address,address$(COMMA)undefined,all,-E 'compile/|florida|new_york')

thread_sanitizer:
	$(call sanitize,thread,thread,test_threads byways_cli,-R 'threads/|program/batch')

COMMA := ,

b2:
	@b2 toolset=gcc optimization=off inlining=off warnings=off | tail -n 30

packaging:
	@test/packaging/run build/tests

TIDY = clang-tidy --quiet $(1) -- -std=c++17 -I. -DBOOST_TEST_DYN_LINK -DBYWAYS_CASES_DIR='""' \
       -DBYWAYS_SHARED_DIR='""' -DBYWAYS_PROGRAM='""' -DBOOST_ALLOW_DEPRECATED_HEADERS \
       $(patsubst -I%,-isystem %,$(shell mpicxx --showme:compile)) 2>&1 | { grep -v ' generated\.$$' || true; }

tidy-folder/%:
	@mkdir -p $(OUT)/$*
	@printf '#include "%s" // NOLINT\n' $*/*.cpp >$(OUT)/$*/all.cpp
	@$(call TIDY,$(OUT)/$*/all.cpp)

tidy/%:
	@$(call TIDY,$*)

alone/%:
	@echo '#include <$*>' | g++ -std=c++14 $(STRICT) -fsyntax-only -x c++ -

# Debian's packages of the two versions exclude each other, so the newer is unpacked to one side.
$(NEWER_BOOST):
	@mkdir -p $@.tmp && cd $@.tmp && { apt-get download -qq libboost1.81-dev || \
	    { apt-get update -qq && apt-get download -qq libboost1.81-dev; }; } && dpkg -x *.deb .
	@mv $@.tmp $@

compiler/%: COMPILE = $(word 1,$(subst @, ,$*)) -std=c++$(word 2,$(subst @, ,$*)) $(STRICT) \
    $(if $(findstring 1.81,$*),-isystem $(NEWER_BOOST)/usr/include) test/compile/strict_build.cpp
compiler/%: $(NEWER_BOOST)
	@$(COMPILE) -DSECOND_UNIT -c -o $(OUT)/$*.o
	@$(COMPILE) $(OUT)/$*.o -pthread -o $(OUT)/$* && $(OUT)/$* && echo "Passed: $*"
