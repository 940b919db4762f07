"""Compiling an exported table."""

import subprocess


def compiled(source, folder):
    """The log of pdfLaTeX, which must succeed without running or reading anything else."""
    (folder / "table.tex").write_bytes(source)
    command = [
        "pdflatex",
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        "table",
    ]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    assert (folder / "table.pdf").stat().st_size > 1000
    return done.stdout
