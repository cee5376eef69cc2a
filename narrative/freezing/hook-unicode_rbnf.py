"""The rules for numbers in words, which have no hook of their own."""

from PyInstaller.utils.hooks import collect_data_files, copy_metadata

datas = collect_data_files("unicode_rbnf") + copy_metadata("unicode-rbnf")
