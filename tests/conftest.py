import gc

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# At its usual rate, the collector takes a seventh of the tests' time.
gc.set_threshold(100_000, 20, 100)

# Tests that share something costly, and so a worker: one JupyterLab, site or run of each lesson
TOGETHER = {"tests/browser/lab/": "browser", "tests/course/test_notebooks": "lessons",
            "tests/course/test_lesson_views": "lessons",
            "tests/browser/test_site": "site"}  # fmt: skip


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        for start, group in TOGETHER.items():
            if item.nodeid.startswith(start):
                item.add_marker(pytest.mark.xdist_group(group))
    gc.freeze()


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path_factory, monkeypatch):
    """Exercises keep their answers in the working folder, so each test gets its own."""
    monkeypatch.chdir(tmp_path_factory.mktemp("work"))
