"""The hooks that let PyInstaller freeze a game with no flags."""

from pathlib import Path


def hook_folders() -> list[str]:
    return [str(Path(__file__).parent)]
