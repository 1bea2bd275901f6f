"""The manual's Python, and its notebook, as a reader would run them."""

import contextlib
import importlib.util
import io
import os
import pathlib
import re
import unittest
from unittest import mock

import stirlab
from support import InFolder

DOCS = pathlib.Path(__file__).resolve().parents[3] / "docs"


class ManualTest(InFolder):
    def test_the_page_ends_with_water(self):
        page = (DOCS / "python.md").read_text(encoding="utf-8")
        self.addCleanup(stirlab.forget, "mine")
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec("".join(re.findall(r"(?s)```python\n(.*?)```", page)), {})
        self.assertGreater(float(printed.getvalue().split()[-1]), 0)

    @unittest.skipUnless(importlib.util.find_spec("nbclient"), "Jupyter is not installed")
    def test_the_notebook_shows_plots_and_ends_with_water(self):
        import nbclient
        import nbformat
        from ipykernel import kernelspec

        # The machine's own kernel may be another Python, which lacks the package.
        kernelspec.install(prefix=os.getcwd())
        notebook = nbformat.read(DOCS / "own-model.ipynb", as_version=4)
        with mock.patch.dict(os.environ, JUPYTER_PATH=os.path.abspath("share/jupyter")):
            nbclient.execute(notebook, cwd=os.getcwd())
        outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
        pages = [output.get("data", {}).get("text/html", "") for output in outputs]
        self.assertEqual(sum("<iframe" in page for page in pages), 3)
        printed = [output.text for output in outputs if output.get("name") == "stdout"]
        self.assertRegex(printed[-1], r"^[1-9]\d* m3")
