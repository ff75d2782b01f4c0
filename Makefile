# Every target works as the first command on a fresh Debian 12 or Ubuntu machine.

JOBS ?= $(shell nproc)
CMAKE_OPTIONS ?=

.PHONY: all demo test clean

all:
	@tools/dev/install-packages build
	@test -f build/build.ninja || cmake --preset release -DTIDEWAY_TESTS=OFF $(CMAKE_OPTIONS) >/dev/null
	@cmake --build build --parallel $(JOBS) --target tideway

demo: all
	@tools/dev/demo build/tideway build/demo

test:
	@tools/dev/install-packages build test
	@cmake --preset release -DTIDEWAY_TESTS=ON $(CMAKE_OPTIONS) >/dev/null
	@cmake --build build --parallel $(JOBS)
	@ctest --test-dir build --parallel $(JOBS) --output-on-failure --progress

clean:
	rm -rf build
