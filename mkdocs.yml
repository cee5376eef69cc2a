site_name: narrative
site_description: Text and story generation from YAML.
use_directory_urls: true
theme:
  name: material
  font: false
  palette: {primary: brown, accent: deep orange}
  features: [navigation.tabs, navigation.footer, content.code.copy, search.highlight]
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            heading_level: 3
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_bases: false
            show_root_heading: true
            show_root_full_path: false
            show_source: false
            filters: ["!^_"]
markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true}
validation: {omitted_files: warn, absolute_links: warn, unrecognized_links: warn, anchors: warn}
nav:
  - Home: index.md
  - For writers:
      - First steps:
          - writers/install.md
          - writers/tutorial.md
          - writers/gallery.md
          - writers/recipes.md
          - writers/tracery.md
          - writers/perchance.md
          - writers/ink.md
      - The language:
          - writers/rules.md
          - writers/kinds.md
          - writers/expressions.md
          - writers/tables.md
          - writers/files.md
          - writers/mistakes.md
          - writers/languages.md
          - writers/translating.md
      - Generators:
          - writers/names.md
          - writers/prose.md
          - writers/dialogue.md
          - writers/stories.md
          - writers/reasons.md
          - writers/casts.md
          - writers/mysteries.md
          - writers/spreads.md
          - writers/newsroom.md
          - writers/lsystems.md
      - Tools:
          - writers/commands.md
          - writers/studio.md
          - writers/sharing.md
          - writers/export.md
  - For bot makers:
      - bots/index.md
      - bots/posts.md
      - bots/destinations.md
      - bots/running.md
      - bots/care.md
      - bots/ledger.md
  - For programmers:
      - programmers/python.md
      - programmers/games.md
      - programmers/lines.md
      - programmers/shipping.md
      - programmers/web.md
      - programmers/server.md
      - programmers/plugins.md
      - programmers/api.md
      - programmers/architecture.md
      - programmers/performance.md
