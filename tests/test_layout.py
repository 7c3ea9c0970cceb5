import re
import sys
import tomllib
from graphlib import TopologicalSorter
from importlib.metadata import packages_distributions
from pathlib import Path

import grimp


def test_no_module_imports_itself_through_others():
    graph = grimp.build_graph("omr_desk", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) - {module} for module in graph.modules}
    order = list(TopologicalSorter(imports).static_order())  # a CycleError names the circle
    assert order.index("omr_desk.market.report") < order.index("omr_desk.api")


def test_every_library_that_is_imported_is_a_dependency():
    def plain(name):
        return re.match(r"[\w.-]+", name)[0].lower().replace("_", "-")

    project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
    declared = {*map(plain, project["dependencies"] + project["optional-dependencies"]["postgres"])}
    declared.add("shiboken6")  # part of PySide6, which fixes its version
    graph = grimp.build_graph("omr_desk", include_external_packages=True, cache_dir=None)
    imported = {module.partition(".")[0] for module in graph.modules} - {"omr_desk", *sys.stdlib_module_names}
    providers = packages_distributions()
    assert [name for name in imported if declared.isdisjoint(map(plain, providers.get(name, [name])))] == []
