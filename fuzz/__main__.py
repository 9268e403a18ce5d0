"""python -m fuzz NAME [libFuzzer options]: runs the target fuzz/NAME.py under atheris.

For example `python -m fuzz dumps -max_total_time=60`. The corpus grows in build/fuzz/NAME/corpus/,
starting from the target's SEEDS (byte strings), if it has any. Inputs that crash it are saved
beside that folder; name one as an option to run it alone.
"""

import importlib
import pkgutil
import sys
from pathlib import Path

FOLDER = Path(__file__).resolve().parent


def main(arguments: list[str]) -> None:
    targets = [m.name for m in pkgutil.iter_modules([str(FOLDER)]) if not m.name.startswith("_")]
    if not arguments or arguments[0] not in targets:
        sys.exit(f"usage: python -m fuzz {'|'.join(targets)} [libFuzzer options]")
    try:
        import atheris
    except ImportError:
        sys.exit("Fuzzing needs atheris: pip install atheris")

    name, *options = arguments
    work = FOLDER.parent / "build" / "fuzz" / name
    corpus = work / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    if all(option.startswith("-") for option in options):
        options.append(str(corpus))
    # The library imports many modules on first use, so the hook stays on while the fuzzer runs.
    with atheris.instrument_imports(include=["lmfpipe", "fuzz"]):
        target = importlib.import_module(f"fuzz.{name}")
        for number, seed in enumerate(getattr(target, "SEEDS", ())):
            (corpus / f"seed-{number}").write_bytes(seed)
        atheris.Setup([name, f"-artifact_prefix={work}/", "-timeout=20", *options], target.check)
        atheris.Fuzz()


if __name__ == "__main__":
    main(sys.argv[1:])
