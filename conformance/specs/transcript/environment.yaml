dialect: transcript
basis: ruling
files:
  system/config/environments.json: |
    {"default": "prod", "environments": {"prod": {"a": "1", "b": "2"}, "test": {"a": "3", "b": "4"}}}
cases:
  - name: a_global_is_copied_on_first_use
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/environment
    script: |
      print ${a}
      environment test
      print ${a} ${b}
    expect:
      stdout: |
        1
        1 4
      warnings: []

  - name: var_comes_first
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/environment
    script: |
      var a = own
      print ${a}
    expect:
      stdout: |
        own
      warnings: []

  - name: unknown_environment
    basis: documented
    cite: https://olddocs.exivity.io/data-pipelines/transform/language/environment
    script: |
      environment dev
    expect:
      error: unknown-environment

  - name: a_malformed_file
    script: |
      environment prod
    files:
      system/config/environments.json: |
        {"prod": {}}
    expect:
      error: malformed-file
