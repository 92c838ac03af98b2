version: "2"
linters:
  default: standard
  enable: [copyloopvar, errorlint, gocritic, misspell, modernize, nolintlint, revive, unconvert, unparam]
  settings:
    gocritic:
      enabled-checks: [evalOrder]
    misspell:
      locale: ""
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: indent-error-flow
        - name: unused-parameter
formatters:
  enable: [gofmt, golines]
  settings:
    golines:
      max-len: 120
      tab-len: 4
      shorten-comments: false
      reformat-tags: false
issues:
  max-same-issues: 0
