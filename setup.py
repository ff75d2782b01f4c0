"""Builds the Python package through CMake. pyproject.toml has the rest."""

import re
from pathlib import Path

from skbuild import setup

project = re.search(r"project\(tideway VERSION (\S+)", Path("CMakeLists.txt").read_text())
assert project

setup(
    version=project[1],
    packages=["tideway"],
    package_dir={"": "tools/python"},
    package_data={"tideway": ["py.typed", "*.pyi"]},
    include_package_data=False,
    cmake_install_dir="tools/python/tideway",
    cmake_args=[
        "-DTIDEWAY_PYTHON=ON",
        "-DTIDEWAY_PROGRAM=OFF",
        "-DTIDEWAY_TESTS=OFF",
        "-DTIDEWAY_INSTALL=OFF",
    ],
)
