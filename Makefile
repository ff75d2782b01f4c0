# Every target works as the first command on a fresh Debian 12 or Ubuntu machine.

JOBS ?= $(shell nproc)
CMAKE_OPTIONS ?=
PREFIX ?= /usr/local
# The one that sees the system's packages.
PYTHON ?= /usr/bin/python3

# For `make fuzz`.
TARGET ?= json
SECONDS ?= 120

.PHONY: all demo test sanitized sanitize fuzz install deb wheel reference clean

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

sanitized:
	@tools/dev/install-packages build test sanitize
	@cmake --preset sanitize $(CMAKE_OPTIONS) >/dev/null
	@cmake --build build-sanitize --parallel $(JOBS) --target tideway_tests tideway_library_tests tideway_fuzz

sanitize: sanitized
	@ctest --test-dir build-sanitize --parallel $(JOBS) --output-on-failure --progress \
	  --exclude-regex '^Reference'

fuzz: sanitized
	@cd build-sanitize && ./tideway_fuzz --target=$(TARGET) --corpus=corpus/$(TARGET) corpus/$(TARGET) \
	  -max_total_time=$(SECONDS) -timeout=20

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
	rm -rf build build-sanitize _skbuild
