"""What a frozen `narrative serve --stdio` needs, for a game in another language to ship."""

hiddenimports = ["narrative.cli.commands.serve"]
