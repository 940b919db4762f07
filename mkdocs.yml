site_name: Shortlist
site_dir: build/manual
use_directory_urls: false # so that it opens from the disk
theme:
  name: material
  font: false # nothing is loaded from other hosts
  features: [navigation.sections]
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn
nav:
  - Home: index.md
  - Tutorial:
      - Find a real burst: getting-started.md
  - How to:
      - Install: installing.md
      - Search: searching.md
      - Follow up an outside event: followup.md
      - Download from the archive: archive.md
      - Use many cores: cluster.md
      - Run unattended: unattended.md
      - Measure the efficiency: injections.md
      - Import and match catalogs: catalogs.md
      - Browse and serve the site: site.md
      - Review and publish: review.md
      - Is this candidate real?: is-it-real.md
      - Query with SQL: sql.md
      - Export and release: exports.md
      - Make mock data: mock-data.md
      - Reproduce the paper's table: reproduce-2014.md
      - Set up the database: database.md
      - Back up and upgrade: operations.md
  - How it works:
      - The method: method.md
      - Data and live time: data.md
      - Responses and templates: templates.md
      - Vetoes: vetoes.md
      - Localisation: localisation.md
      - Spectra and fluxes: spectra.md
      - Significance: significance.md
      - Events and classes: classes.md
      - The targeted search: targeted-search.md
      - How the filter is fast: performance.md
  - Reference:
      - Glossary: glossary.md
      - Commands: commands.md
      - Settings: settings.md
      - Writing a time: times.md
      - Filters and presets: filters.md
      - Columns: columns.md
      - Python API: python-api.md
      - Web API: api.md
      - TAP and ADQL: tap.md
      - Versions: versions.md
      - Architecture: architecture.md
  - Validation:
      - Measured figures: validation.md
