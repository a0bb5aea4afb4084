site_name: quakeserve
site_description: An inference-optimised model server for seismology
strict: true
use_directory_urls: false  # so that site/index.html can be read from the disk
hooks: [docs/site_hooks.py]  # adds the README, CONTRIBUTING.md, the model cards and the command reference
exclude_docs: |
  *.py
  __pycache__/

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  font: false  # the pages fetch nothing from another site
  features: [content.code.copy, navigation.sections, navigation.top]

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 3}

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [.]  # `make install` links client/ and the other mapped folders into quakeserve/
          options:
            docstring_style: google
            filters: ["!^_"]
            heading_level: 3
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_root_heading: true
            show_source: false

nav:
  - Home: index.md
  - tutorial.md
  - Guides:
      - guides/installation.md
      - Picking and locating:
          - guides/picking.md
          - guides/archives.md
          - guides/live.md
          - guides/associating.md
      - Other tasks:
          - guides/embedding-and-locating.md
          - guides/shaking.md
          - guides/generating.md
      - Running a server:
          - guides/serving.md
          - guides/operations.md
          - guides/benchmarking.md
      - Making a model:
          - guides/datasets.md
          - guides/training.md
          - guides/exporting.md
          - guides/importing.md
  - Reference:
      - reference/background.md
      - reference/python.md
      - reference/inputs.md
      - reference/outputs.md
      - reference/protocol.md
      - reference/families.md
      - reference/performance.md
      - reference/architecture.md
      - changelog.md
      - contributing.md
