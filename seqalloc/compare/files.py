"""The LaTeX in a file or in an archive. An archive is read in memory, and never unpacked."""

import codecs
import gzip
import re
import tarfile
import zlib
from io import BytesIO
from pathlib import Path

from engine.errors import InputError

MOST_LATEX, MOST_ARCHIVE = 10**6, 5 * 10**7  # bytes
_DOCUMENT = re.compile(rb"^[^%\r\n]*\\begin\s*\{document\}", re.MULTILINE)
_OTHER_FORMATS = {b"%PDF": "a PDF", b"%!PS": "PostScript", b"PK\x03\x04": "a zip archive"}


def read_latex(path: str) -> tuple[str, str | None]:
    """The text, and its name within the archive if the file is one."""
    if Path(path).is_dir():
        raise InputError("it is a directory: name the .tex file in it")
    with open(path, "rb") as file:
        data, member = _at_most(file.read(MOST_ARCHIVE + 1), MOST_ARCHIVE, "it"), None
    try:
        if data.startswith(b"\x1f\x8b"):
            unpacked = gzip.GzipFile(fileobj=BytesIO(data)).read(MOST_ARCHIVE + 1)
            data = _at_most(unpacked, MOST_ARCHIVE, "unpacked, it")
        if data[257:262] == b"ustar":
            data, member = _main_file(data)
    except (gzip.BadGzipFile, EOFError, zlib.error, tarfile.TarError) as error:
        raise InputError(f"the archive is damaged ({error})") from error
    for start, name in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(f"it is {name}: give the .tex file, or the source archive from arXiv")
    return _decoded(_at_most(data, MOST_LATEX, "the LaTeX")), member


def _at_most(data: bytes, limit: int, subject: str) -> bytes:
    if len(data) > limit:
        raise InputError(f"{subject} is past the limit of {limit // 10**6} MB")
    return data


def _main_file(data: bytes) -> tuple[bytes, str]:
    documents = {}
    with tarfile.open(fileobj=BytesIO(data), mode="r:") as archive:
        for member in archive:
            stored = member.isfile() and not member.issparse()
            if stored and member.name.lower().endswith(".tex"):
                content = data[member.offset_data : member.offset_data + member.size]
                if _DOCUMENT.search(content.replace(b"\r", b"\n")):
                    documents[member.name] = content
    if not documents:
        raise InputError(r"the archive has no .tex file with a \begin{document}")
    name = max(documents, key=lambda name: len(documents[name]))
    return documents[name], name


def _decoded(data: bytes) -> str:
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("latin-1")
    if "\0" in text:
        raise InputError("it is not text: give the .tex file, or the source archive from arXiv")
    return re.sub(r"\r\n?", "\n", text)
