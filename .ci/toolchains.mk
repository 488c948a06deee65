# Builds and runs test/portability with other compilers, systems and arithmetic. One of them alone:
#   make -f .ci/checks.mk toolchain/fast_math

TOOLCHAINS := fast_math x87 newest_gxx mingw_win32
ifdef THOROUGH
TOOLCHAINS += libcxx_fast_math aarch64 mingw libcxx oldest_standard clang gxx_20 clang_14 libcxx_program
endif

NEWER_BOOST := $(OUT)/boost-1.81
NEWEST_GXX := $(abspath $(OUT)/newest-gxx)
NEWEST_CLANG := $(abspath $(OUT)/newest-clang)
# A cross compiler must see Boost, and none of this system's other headers.
BOOST_ALONE := $(abspath $(OUT)/boost-alone)

# $(call from_conda,prefix).
from_conda = -std=c++23 -isystem $(1)/include -L$(1)/lib -Wl,-rpath,$(1)/lib
WITH_NEWEST_GXX := $(NEWEST_GXX)/bin/x86_64-conda-linux-gnu-g++ $(call from_conda,$(NEWEST_GXX))
WITH_LIBCXX := $(NEWEST_CLANG)/bin/clang++ -stdlib=libc++ $(call from_conda,$(NEWEST_CLANG))
# Arithmetic differs only where the optimizer rearranges sums or keeps them in registers.
OPTIMIZED := -O2 -DNDEBUG

COMPILE_oldest_standard := g++ -std=c++14 -isystem $(NEWER_BOOST)/usr/include
COMPILE_clang := clang++ -std=c++20 -isystem $(NEWER_BOOST)/usr/include
COMPILE_gxx_20 := g++ -std=c++20
COMPILE_clang_14 := clang++ -std=c++14
# This build also runs the code for a standard library that has no threads.
COMPILE_x87 := g++ -std=c++14 $(OPTIMIZED) -mfpmath=387 -DBOOST_NO_CXX11_HDR_THREAD
COMPILE_newest_gxx := $(WITH_NEWEST_GXX)
COMPILE_fast_math := $(WITH_NEWEST_GXX) $(OPTIMIZED) -ffast-math
COMPILE_libcxx := $(WITH_LIBCXX)
COMPILE_libcxx_fast_math := $(WITH_LIBCXX) $(OPTIMIZED) -ffast-math
COMPILE_aarch64 := aarch64-linux-gnu-g++ -std=c++17 $(OPTIMIZED) -static -isystem $(BOOST_ALONE)
RUN_aarch64 := qemu-aarch64

ON_CONDA := newest_gxx fast_math libcxx libcxx_fast_math
ON_X86 := x87 mingw $(ON_CONDA)
ifneq ($(shell uname -m),x86_64)
SKIPPED := $(filter $(ON_X86),$(TOOLCHAINS))
WHY_SKIPPED := on this processor
else ifeq ($(shell command -v micromamba),)
SKIPPED := $(filter $(ON_CONDA),$(TOOLCHAINS))
WHY_SKIPPED := for lack of micromamba
endif
TOOLCHAIN_CHECKS := $(addprefix toolchain/,$(filter-out $(SKIPPED),$(TOOLCHAINS)))

toolchain/oldest_standard toolchain/clang: $(NEWER_BOOST)
toolchain/newest_gxx toolchain/fast_math: $(NEWEST_GXX)
toolchain/libcxx toolchain/libcxx_fast_math: $(NEWEST_CLANG)
toolchain/aarch64: $(BOOST_ALONE)

toolchain/%:
	@mkdir -p $(OUT)/toolchain
	@$(COMPILE_$*) $(STRICT) test/portability/*.cpp -pthread -o $(OUT)/$@
	@timeout 600 $(RUN_$*) $(OUT)/$@ $(if $(findstring -O2,$(COMPILE_$*)),2000,100)
	@echo "Passed: $@"

# A debug build through the CMake target, which must pass the flags that so large an object needs.
# The linker of binutils 2.40 takes over a quarter of an hour for it, and Debian's MinGW cannot be told
# to use another, so clang calls lld.
toolchain/mingw: $(BOOST_ALONE)
	@cmake -S test/portability -B $(OUT)/$@ -DCMAKE_BUILD_TYPE=Debug -DCMAKE_SYSTEM_NAME=Windows \
	    -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix \
	    -DBoost_NO_BOOST_CMAKE=ON -DBoost_INCLUDE_DIR=$(BOOST_ALONE) >/dev/null
	@cmake --build $(OUT)/$@ >/dev/null
	@clang++ --target=x86_64-w64-mingw32 -fuse-ld=lld -static -pthread -o $(OUT)/$@/every_function.exe \
	    -L"$$(dirname "$$(x86_64-w64-mingw32-g++-posix -print-libgcc-file-name)")" \
	    $(OUT)/$@/CMakeFiles/every_function.dir/*.obj
	@WINEPREFIX=$(abspath $(OUT)/wine) WINEDEBUG=-all timeout 600 wine $(OUT)/$@/every_function.exe
	@echo "Passed: $@"

# It is not linked, because Debian's Boost.ProgramOptions is made for libstdc++.
toolchain/libcxx_program:
	@cmake -S . -B $(OUT)/$@ -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS=-stdlib=libc++ \
	    -DBYWAYS_BUILD_TESTS=OFF -DBYWAYS_BUILD_EXAMPLES=OFF -DBYWAYS_WARNINGS_AS_ERRORS=ON >/dev/null
	@cmake --build $(OUT)/$@ --target byways_io byways_solver byways_program >/dev/null
	@echo "Passed: $@"

# MinGW's default model of threads has no std::thread and no std::mutex.
toolchain/mingw_win32: $(BOOST_ALONE)
	@x86_64-w64-mingw32-g++-win32 -std=c++14 $(STRICT) -isystem $(BOOST_ALONE) -fsyntax-only \
	    test/portability/$(if $(THOROUGH),every_function,second_unit).cpp
	@echo "Passed: $@"

# Debian's packages of the two versions exclude each other, so the newer is unpacked to one side.
$(NEWER_BOOST):
	@mkdir -p $@.tmp && cd $@.tmp && { apt-get download -qq libboost1.81-dev || \
	    { apt-get update -qq && apt-get download -qq libboost1.81-dev; }; } && dpkg -x *.deb .
	@mv $@.tmp $@

$(BOOST_ALONE):
	@mkdir -p $@ && ln -s /usr/include/boost $@/boost

$(NEWEST_GXX): PACKAGES := gxx_linux-64=16.2.0
$(NEWEST_CLANG): PACKAGES := clangxx=23.1.3 libcxx-devel=22.1.2
$(NEWEST_GXX) $(NEWEST_CLANG):
	@micromamba create --yes --quiet --prefix $@ --channel conda-forge $(PACKAGES) libboost-devel=1.91.0 \
	    >/dev/null || { rm -rf $@ && false; }
