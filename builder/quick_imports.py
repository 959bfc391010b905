"""The page's `sitecustomize`, which Python runs as it starts. It takes a tenth off start-up.

To name a module's file, zipimport unpacks and loads the whole module, and then does so again to
run it. The page's archives hold only bytecode, so the name is known without looking inside.
"""

from zipimport import zipimporter


def get_filename(self: zipimporter, fullname: str) -> str:
    ending = "/__init__.pyc" if self.is_package(fullname) else ".pyc"
    return f"{self.archive}/{self.prefix}{fullname.rpartition('.')[2]}{ending}"


zipimporter.get_filename = get_filename  # type: ignore[method-assign]
