# What CI checks after test/run. The longest part comes first, and then the quickest to fail.

SHELL := /bin/bash
.SHELLFLAGS := -euo pipefail -c
OUT := build/ci
COMMA := ,
STRICT := -I. -Wall -Wextra -Wpedantic -Wshadow -Werror
# The builds below run one job each.
unexport MAKEFLAGS

HEADERS := $(wildcard boost/graph/*.hpp)
# Files that share their headers are linted as one unit.
UNIT_io := $(wildcard libs/io/*.cpp libs/io/*/*.cpp) test/fuzz/readers.cpp
UNIT_program := $(wildcard libs/solver/*.cpp libs/solver/*/*.cpp libs/program/*.cpp libs/program/*/*.cpp)
UNIT_benchmark := $(wildcard libs/benchmark/*.cpp)
UNIT_python := $(wildcard libs/python/*/*.cpp)
UNIT_support := $(wildcard test/support/*.cpp)
UNIT_compile := $(wildcard test/compile/*.cpp test/portability/*.cpp)
UNIT_starters := example/quick_start.cpp test/packaging/consumer/main.cpp example/mpi/mpi_batch.cpp
UNIT_first := example/first_steps.cpp
UNIT_examples := $(filter-out $(UNIT_starters) $(UNIT_first),$(wildcard example/*.cpp))
UNIT_frozen := $(wildcard test/compatibility/*/less_common_calls.cpp)
UNIT_types := $(wildcard $(patsubst %,test/%/*.cpp,adaptors calls graph_types lengths))
UNIT_tests := $(filter-out $(UNIT_io) $(UNIT_support) $(UNIT_compile) $(UNIT_types), \
                           $(wildcard test/*/*.cpp test/stress/*/*.cpp))
UNITS := types tests program benchmark compile examples starters first io support frozen

ifdef THOROUGH
ADDRESS_TARGETS := all
ADDRESS_TESTS := .
THREAD_TARGETS := test_threads byways_cli
THREAD_TESTS := threads/|program/batch
ORDERED := $(HEADERS)
LONG_RUNS := $(patsubst test/stress/%.cpp,long_run/%,$(wildcard test/stress/*.cpp))
else
# The program's tests also run the methods whose suites are left out.
ADDRESS_TARGETS := byways_cli test_joined
ADDRESS_FLAGS := -DBYWAYS_JOINED_SUITES='ranking;rules;finder;tables'
ADDRESS_TESTS := ^(ranking/|rules/|finder/|tables/|program/(commands|formats|exports|coordinates|bad_input|output|batch|different_routes|pair_files|side_tables|failures))
THREAD_TARGETS := test_threads
THREAD_TESTS := threads/
ORDERED := boost/graph/byways.hpp
B2_TARGETS := example test//slow_suites
endif

include .ci/toolchains.mk

ifneq ($(shell command -v micromamba),)
PYTHON_CHECKS := python tidy/python $(if $(THOROUGH),python_installs)
endif

.PHONY: all address_sanitizer thread_sanitizer b2 benchmark cmake_only site python python_installs
.DEFAULT_GOAL := all
all: address_sanitizer b2 $(UNITS:%=tidy/%) cmake_only $(PYTHON_CHECKS) $(TOOLCHAIN_CHECKS) \
     benchmark thread_sanitizer site $(ORDERED:%=order/%) $(LONG_RUNS)
	@$(if $(PYTHON_CHECKS),,echo "Skipped for lack of micromamba: python")
	@$(if $(SKIPPED),echo "Skipped $(WHY_SKIPPED): $(SKIPPED:%=toolchain/%)")

# $(call sanitize,name,sanitizers,targets,tests,flags for CMake).
define sanitize
	@cmake -S . -B $(OUT)/$(1) -DCMAKE_BUILD_TYPE=None -DBYWAYS_BUILD_EXAMPLES=OFF \
	    -DBYWAYS_SLOW_SUITES=ON -UBYWAYS_JOINED_SUITES $(5) \
	    -DCMAKE_CXX_COMPILER=clang++ -DBYWAYS_WARNINGS_AS_ERRORS=ON -DBYWAYS_SANITIZERS=$(2) >/dev/null
	@cmake --build $(OUT)/$(1) --target $(3) >/dev/null
	@echo "Under -fsanitize=$(2)" && cd $(OUT)/$(1) && ctest --output-on-failure --no-tests=error $(4)
endef

# The largest networks would take minutes without optimization.
address_sanitizer:
	$(call sanitize,address,address$(COMMA)undefined,$(ADDRESS_TARGETS),-R '$(ADDRESS_TESTS)' -E 'florida|new_york|sydney|real_networks',$(ADDRESS_FLAGS))

thread_sanitizer:
	$(call sanitize,thread,thread,$(THREAD_TARGETS),-R '$(THREAD_TESTS)')

# This is also the run of the examples and the slow suites under g++. What test/run has built and run
# already is only planned, which finds a missing file or target.
b2:
	@b2 -n >/dev/null
	@BYWAYS_SHARED_DIR=absent b2 -j 1 $(B2_TARGETS) | tail -n 30

benchmark:
	@cmake -S . -B $(OUT)/benchmark -DBYWAYS_BUILD_BENCHMARK=ON -DBYWAYS_BUILD_TESTS=OFF \
	    -DBYWAYS_BUILD_EXAMPLES=OFF -DBYWAYS_BUILD_PROGRAM=OFF -DBYWAYS_WARNINGS_AS_ERRORS=ON \
	    -DCMAKE_BUILD_TYPE=None -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 >/dev/null
	@cmake --build $(OUT)/benchmark >/dev/null
	@$(OUT)/benchmark/byways_benchmark --benchmark_filter=hard_family/q=15/ 2>&1 | grep hard_family

# What test/run --all has and b2 lacks. Packaging comes first, or it would build all of that.
cmake_only:
	@test/packaging/run build/tests
	@cmake build/tests -DBYWAYS_SLOW_SUITES=ON -DBYWAYS_BUILD_EXAMPLES=ON >/dev/null
	@cmake --build build/tests --target test_compatibility test_networks quick_start mpi_batch >/dev/null
	@cd build/tests && ctest --output-on-failure --no-tests=error \
	    -R '^(compatibility/|compile/|networks/|example/(quick_start|mpi_batch))'

# A suite ends with status 77 where it lacks the real networks.
long_run/%:
	@echo "Ten times stress/$*, from seed $(SEED)"
	@BYWAYS_SEED=$(SEED) BYWAYS_EFFORT=10 build/tests/test/test_joined --run_test=$* || [ $$? = 77 ]

site:
	@doc/site/run --check

python:
	@libs/python/run

python_installs: python
	@libs/python/tests/installs

PYTHON := $(or $(BYWAYS_PYTHON),build/python/environment/bin/python)
tidy/python: TIDY_FLAGS = -isystem $$($(PYTHON) -m nanobind --include_dir) \
    -isystem $$($(PYTHON) -c 'import sysconfig; print(sysconfig.get_path("include"))')
tidy/python: python

tidy/%:
	@mkdir -p $(OUT)
	@n=0; for file in $(UNIT_$*); do \
	    printf '#undef main\n#define main main_%d\n#include "%s" // NOLINT\n' $$((++n)) $$file; \
	done >$(OUT)/tidy_$*.cpp
	@clang-tidy --quiet $(OUT)/tidy_$*.cpp -- -std=c++17 -I. $(TIDY_FLAGS) -DBOOST_TEST_DYN_LINK \
	    $(if $(filter tests support,$*),-DBOOST_BYWAYS_TESTING) \
	    -DBOOST_ALLOW_DEPRECATED_HEADERS -DBYWAYS_CASES_DIR='""' -DBYWAYS_SHARED_DIR='""' \
	    -DBYWAYS_PROGRAM='""' -Wno-return-type $$(mpicxx --showme:compile | sed 's/-I/-isystem /g')

# Coming first also shows that a header stands by itself.
order/%:
	@for place in BEFORE AFTER; do \
	    g++ -std=c++14 $(STRICT) -DBOOST_ALLOW_DEPRECATED_HEADERS -DBOOST_BIND_GLOBAL_PLACEHOLDERS \
	        -fsyntax-only "-D$$place=<$*>" test/compile/include_order.cpp; \
	done
