# Every target works as the first command on a fresh Debian 12 or Ubuntu machine.

JOBS ?= $(shell nproc)
CMAKE_OPTIONS ?=
PREFIX ?= /usr/local
# The one that sees the system's packages.
PYTHON ?= /usr/bin/python3

.PHONY: all demo test install deb wheel reference clean

all:
	@tools/dev/install-packages build
	@test -f build/build.ninja || cmake --preset release -DTIDEWAY_TESTS=OFF $(CMAKE_OPTIONS) >/dev/null
	@cmake --build build --parallel $(JOBS) --target tideway tideway_shared tideway_reference

demo: all
	@tools/dev/demo build/tideway build/demo

test:
	@tools/dev/install-packages build python test
	@cmake --preset release -DTIDEWAY_TESTS=ON -DTIDEWAY_PYTHON=ON -DPython_EXECUTABLE=$(PYTHON) \
	  $(CMAKE_OPTIONS) >/dev/null
	@cmake --build build --parallel $(JOBS)
	@ctest --test-dir build --parallel $(JOBS) --output-on-failure --progress

install: all
	@cmake --install build --prefix $(PREFIX)

deb: all
	@tools/dev/install-packages deb
	@cpack --config build/CPackConfig.cmake -B build

wheel:
	@tools/dev/install-packages build python wheel
	@$(PYTHON) -m pip wheel --no-build-isolation --no-deps --no-index --wheel-dir build .

reference: all
	@build/tideway --reference markdown > docs/commands.md

clean:
	rm -rf build _skbuild
