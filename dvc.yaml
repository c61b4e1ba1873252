# `dvc repro` takes the steps of `catalint run` one at a time, skips those whose inputs have not
# changed, and ends with the release gate. Each source's results wait in .catalint/cache, and the
# JSON files of build/ hold their keys.
vars:
  - catalint: '"bin/catalint"'

stages:
  extract:
    desc: Sources to tables and passages with positions.
    cmd: ${catalint} stage extract
    deps:
      - sources
      - requirements.lock
      - pipeline/catalint/extract
      - pipeline/catalint/model
      - pipeline/catalint/project
      - pipeline/catalint/batches
      - pipeline/catalint/chain.py
    outs:
      - build/documents.json: {cache: false}
      - build/settings.json: {cache: false}

  normalize:
    desc: Tables and passages to observations, rows and parts.
    cmd: ${catalint} stage normalize
    deps:
      - build/documents.json
      - build/settings.json
      - pipeline/catalint/normalize
      - pipeline/catalint/knowledge
      - pipeline/catalint/model
      - pipeline/catalint/project
      - pipeline/catalint/batches
      - pipeline/catalint/chain.py
    outs:
      - build/normalized.json: {cache: false}

  reconcile:
    desc: One value for each edition, row and quantity, and the checks of each batch of sources.
    cmd: ${catalint} stage reconcile
    deps:
      - build/normalized.json
      - build/settings.json
      - pipeline/catalint/reconcile
      - pipeline/catalint/knowledge
      - pipeline/catalint/model
      - pipeline/catalint/project
      - pipeline/catalint/batches
      - pipeline/catalint/chain.py
    outs:
      - build/reconciled.json: {cache: false}

  validate:
    desc: The findings of all batches in one order.
    cmd: ${catalint} stage validate
    deps:
      - build/documents.json
      - build/normalized.json
      - build/reconciled.json
      - build/settings.json
      - pipeline/catalint/extract
      - pipeline/catalint/validate
      - pipeline/catalint/knowledge
      - pipeline/catalint/model
      - pipeline/catalint/project
      - pipeline/catalint/batches
      - pipeline/catalint/chain.py
    outs:
      - build/validated.json: {cache: false}

  publish:
    desc: The dataset, with the reviewers' decisions applied.
    cmd: ${catalint} stage publish
    deps:
      - build/normalized.json
      - build/reconciled.json
      - build/validated.json
      - build/settings.json
      - sources/decisions.yaml
      - pipeline/catalint/publish
      - pipeline/catalint/knowledge
      - pipeline/catalint/model
      - pipeline/catalint/project
      - pipeline/catalint/batches
      - pipeline/catalint/chain.py
    outs:
      - build/dataset.json: {cache: false}
      - build/published: {cache: false}

  report:
    desc: The findings for people. Crops of PDF pages come from the sources.
    cmd: ${catalint} stage report
    deps:
      - build/documents.json
      - build/normalized.json
      - build/dataset.json
      - sources
      - pipeline/catalint/report
      - pipeline/catalint/release
      - pipeline/catalint/model
      - pipeline/catalint/project
      - pipeline/catalint/batches
      - pipeline/catalint/chain.py
    outs:
      - build/rendered: {cache: false}

  # `persist` keeps DVC from deleting the last good release before this stage has replaced it.
  release:
    desc: Replaces normalized/ and reports/ in one step.
    cmd: ${catalint} stage release
    deps:
      - build/published
      - build/rendered
      - pipeline/catalint/release
      - pipeline/catalint/model
      - pipeline/catalint/project
    outs:
      - normalized: {cache: false, persist: true}
      - reports/constraints.json: {cache: false, persist: true}
      - reports/findings.json: {cache: false, persist: true}
      - reports/findings.md: {cache: false, persist: true}
      - reports/findings.xlsx: {cache: false, persist: true}
      - reports/report.html: {cache: false, persist: true}
    metrics:
      - reports/metrics.json: {cache: false, persist: true}

  certify:
    desc: The release gate.
    cmd: ${catalint} certify
    deps:
      - normalized
      - pipeline/catalint/release
      - pipeline/catalint/publish
      - pipeline/catalint/model
    outs:
      - reports/certification.json: {cache: false, persist: true}
