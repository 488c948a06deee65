# The pages come from gather.py. Build the site with doc/site/run.
site_name: Byways
site_description: The paths beside the shortest one, for the Boost Graph Library
copyright: Distributed under the Boost Software License, Version 1.0.
docs_dir: ../../build/site_pages
site_dir: ../../build/site
# So that the site works from a folder, without a server.
use_directory_urls: false

theme:
  name: material
  font: false
  features: [navigation.sections]
extra:
  generator: false
hooks: [offline_search.py]
extra_css: [site.css]

markdown_extensions:
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 2}

nav:
  - Overview: index.md
  - Getting started:
      - first_steps.md
      - installing.md
      - choosing.md
      - graphs_and_weights.md
      - lengths.md
      - python.md
  - Routes:
      - ranking.md
      - rules.md
      - sets_of_ends.md
      - alternatives.md
      - disjoint_paths.md
      - next_to_shortest.md
  - Failures:
      - replacement_paths.md
      - prices.md
      - failure_impacts.md
      - loads.md
      - fibre_network.md
  - Many pairs:
      - many_queries.md
      - prepared_graphs.md
      - many_pairs.md
      - route_sets.md
      - traffic_model.md
  - Methods for hard graphs:
      - bernstein.md
      - progressive_dijkstra.md
      - vassilevska_williams.md
      - distance_product.md
  - Reference:
      - Functions and classes: reference/index.md
      - program.md
      - bibliography.md
  - The project:
      - benchmarks.md
      - architecture.md
